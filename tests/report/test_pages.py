"""Histograms, measurements, and the pages in a real browser."""

import gzip
import html
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import SOURCE, outside_folder, summary, swing
from histogram_files import DELPHI, figure_text, heights, histograms, scatter

HOSTILE = "<b>a_b^c</b> & 'q' \"$x\" `touch pwned` @m \\"


def in_browser(page, script=""):
    """The page as Chromium has it after loading, and after `script` has run in it."""
    browser = shutil.which("chromium") or pytest.skip("Chromium is not installed")
    path, _, fragment = str(page).partition("#")
    probe = Path(path).with_name("probe.html").resolve()
    hook = f"<script>addEventListener('load', () => {{ {script} }});</script></body>"
    probe.write_text(Path(path).read_text().replace("</body>", hook))
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    options += [
        "--host-resolver-rules=MAP * ~NOTFOUND",
        f"--user-data-dir={Path('profile').resolve()}",
    ]
    command = [browser, *options, "--dump-dom", f"{probe.as_uri()}#{fragment}"]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout


def chi2_in(folder, name):
    return re.search(r"χ²/n = ([\d.]+/\d+)", figure_text(f"{folder}/plots/{DELPHI}-{name}.svg"))[1]


def test_histograms_open_in_babyyoda_and_agree_with_the_summary():
    swing("run", "ee", "-n", 300, "--out", "run")
    found = histograms("run")
    ((_, _, mean, error),) = heights(found[f"/{DELPHI}/d35-x01-y01"])
    assert mean == pytest.approx(summary("run")["mean"]["charged"])
    assert error == pytest.approx(summary("run")["mean_error"]["charged"])
    assert sum(b.sumW() for b in found[f"/{DELPHI}/d11-x01-y01"].bins()) == pytest.approx(1)
    swings = sum(b.sumW() for b in found["/SWING_DIAGNOSTICS/tau"].bins())
    assert swings == pytest.approx(summary("run")["mean"]["swings"])
    assert f"put {DELPHI}.yoda" in Path("run/index.html").read_text()


def test_rivet_3_and_rivet_4_files_give_the_same_chi2(monkeypatch):
    swing("run", "ee", "-n", 300, "--out", "run")
    model = heights(histograms("run")[f"/{DELPHI}/d08-x01-y01"])
    # Two of the combined errors above every filled bin.
    rows = [(a, b, y + 2 * (e**2 + 0.25) ** 0.5, 0.5) for a, b, y, e in model]
    filled = sum(y > 0 for _, _, y, _ in model)
    Path("three").mkdir()
    Path(f"three/{DELPHI}.yoda").write_text(scatter("d08-x01-y01", rows))

    edges = ", ".join(str(edge) for edge in [row[0] for row in rows] + [rows[-1][1]])
    empty, labels = "nan --- --- --- ---\n", 'ErrorLabels: ["stat", "sys"]\n'
    values = "".join(f"{y} -0.3 0.3 0.4 -0.4\n" for _, _, y, _ in rows)
    four = (
        f"BEGIN YODA_ESTIMATE1D_V3 /REF/X/d08-x01-y01\nType: Estimate1D\n---\nEdges(A1): [{edges}]\n"
        f"{labels}{empty}{values}{empty}END YODA_ESTIMATE1D_V3\n\n"
        f'BEGIN YODA_BINNEDESTIMATE<S>_V3 /REF/X/d35-x01-y01\n---\nEdges(A1): ["91.2"]\n'
        f"{labels}{empty}20.9 -0.2 0.2 --- ---\nEND YODA_BINNEDESTIMATE<S>_V3\n"
    )
    Path("four").mkdir()
    Path("four/DELPHI_1996_I424112.yoda.gz").write_bytes(gzip.compress(four.encode()))
    swing("run", "ee", "-n", 300, "--out", "run", "--data", "three")
    assert chi2_in("run", "d08-x01-y01") == f"{4 * filled}.0/{filled}"
    monkeypatch.setenv("RIVET_DATA_PATH", "nowhere:four")
    swing("run", "ee", "-n", 300, "--out", "run")
    assert chi2_in("run", "d08-x01-y01") == f"{4 * filled}.0/{filled}"
    assert chi2_in("run", "d35-x01-y01").endswith("/1")


def test_the_comparison_tabulates_each_label_against_the_data():
    swing("run", "ee", "-n", 300, "--label", "One", "--out", "a")
    swing("run", "light.cmnd", "-n", 10, "--label", "One", "--out", "b")
    swing("run", "light.cmnd", "-n", 10, "--label", "Two", "--out", "c")
    mean, error = summary("a")["mean"]["charged"], summary("a")["mean_error"]["charged"]
    Path(f"{DELPHI}.yoda").write_text(scatter("d35-x01-y01", [(90.7, 91.7, mean / 1.25, error)]))
    swing("plot", "b", "c", "a", "--data", ".", "--out", "page")
    page = Path("page/index.html").read_text()
    assert "<th></th><th>One</th><th>Two</th>" in page
    assert re.search(r"charged particles</td><td>25\.0 ± \d\.\d</td><td></td>", page)
    assert f"d35-x01-y01</td><td>{(0.2 * mean / error) ** 2 / 2:.1f}/1</td>" in page


@pytest.mark.parametrize(
    ("damage", "line"), [(("0.5 7", "0.5 x7"), 4), (("END YODA_SCATTER2D_V2", ""), 4)]
)
def test_a_damaged_measurement_gets_its_name_and_line(damage, line):
    Path(f"{DELPHI}.yoda").write_text(scatter("d08-x01-y01", [(0, 1, 7, 1)]).replace(*damage))
    assert f"{DELPHI}.yoda:{line}: " in swing("run", "ee", "--data", ".", status=2).stderr


def test_labels_stay_text_and_every_figure_loads():
    swing("run", "light.cmnd", "-n", 200, "--label", HOSTILE, "--out", "a")
    swing("run", "light.cmnd", "-n", 200, "--model", "pythia", "--out", "<i>&'b")
    swing("plot", "a", "<i>&'b", "--out", "it's here")
    figure = Path("it's here/plots/SWING_SPECTRA-eta.svg")
    assert HOSTILE in figure_text(figure)
    assert "<i>&'b" in figure_text(figure)
    assert figure.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
    assert not list(Path().rglob("pwned"))

    count = "[...document.images].filter(image => image.naturalWidth > 0).length"
    report = f"`loaded ${{{count}}} of ${{document.images.length}}, marked up ${{document.querySelectorAll('b, i').length}}`"
    page = in_browser("it's here/index.html", f"document.title = {report};")
    assert re.search(r"<title>loaded ([1-9]\d*) of \1, marked up 0<", page)
    assert HOSTILE in html.unescape(page)
    assert "arXiv:2503.15413" in page
    assert "http" not in Path("it's here/index.html").read_text()


def test_the_event_page_replays_to_the_generators_own_counts():
    swing("show", "pPb", "quick.cmnd", "--seed", 3, "--out", "event.html")
    slide = "time.value = 1000; time.dispatchEvent(new Event('input'));"
    page = in_browser("event.html", slide)
    emissions, swings = map(
        int, re.search(r"(\d+) emissions and (\d+) swings in all", page).groups()
    )
    shown = re.search(r"after (\d+) emissions and (\d+) swings</p>", page)
    assert int(shown[2]) == swings > 0
    assert 0.9 * emissions <= int(shown[1]) <= emissions  # a few photons may come after tauS
    assert "after 0 emissions and 0 swings</p>" in in_browser("event.html")


def test_every_measured_histogram_has_the_bins_of_the_data():
    data = outside_folder("SWING_TEST_DATA")
    text = "".join(path.read_text() for path in data.glob("*.yoda"))
    checked = 0
    for preset in ("ee", "pp", "pPb", "PbPb"):
        swing("run", preset, "quick.cmnd", "-n", 2, "--data", data, "--out", preset)
        for path, histogram in histograms(preset).items():
            if path == "/ALICE_2010_I880049/d02-x01-y01":  # measured at points, one in each bin
                path_of_points, bins = path, heights(histogram)
                continue
            block = re.search(rf"/REF{path}\n(.*?)END", text, re.S)
            if not block or "V0M" in path:
                continue
            rows = [
                [float(x) for x in line.split()] for line in re.findall(r"^-?\d.*", block[1], re.M)
            ]
            edges = [edge for row in rows for edge in (row[0] - row[1], row[0] + row[2])]
            assert [e for row in heights(histogram) for e in row[:2]] == pytest.approx(
                edges, abs=1e-5
            ), path
            checked += 1
    assert checked == 15 + 14 + 9 + 2
    block = re.search(rf"/REF{path_of_points}\n(.*?)END", text, re.S)[1]
    points = [float(x) for x in re.findall(r"^\d\S+", block, re.M)]
    assert all(low < x < high for (low, high, _, _), x in zip(bins, points, strict=True))


def test_the_manual_names_every_setting_and_command():
    manual = (SOURCE / "docs" / "settings.md").read_text()
    for key in (
        "on",
        "globalFSR",
        "tune",
        "vertices",
        "kernel",
        "nudge",
        "strength",
        "cut",
        "tauS",
        "mMin",
        "weightPower",
    ):
        assert f"`Swing:{key}`" in manual
    man_page = (SOURCE / "docs" / "swing.1").read_text().replace("\\-", "-")
    for name in re.findall(r"^  (\w+)  ", swing("--help").stdout, re.M):
        for option in re.findall(r"--[a-z-]+", swing(name, "--help").stdout):
            assert option in man_page


def test_the_analysis_follows_from_the_beams():
    def analyses_of(*arguments):
        folder = f"run{len(list(Path().glob('run*')))}"
        swing("run", *arguments, "-n", 2, "--out", folder)
        return {path.split("/")[1] for path in histograms(folder) if path[1] != "_"}

    assert "ATLAS_2015_I1386475" in analyses_of("pPb", "quick.cmnd")
    assert analyses_of("ions.cmnd") == {"SWING_SPECTRA", "SWING_DIAGNOSTICS"}
    assert DELPHI not in analyses_of("ee", "--set", "Beams:eCM = 100")
