"""Workers, stops, faults and merges. Each fault here really happens."""

import json
import os
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import LIGHT, SOURCE, physics, start, summary, swing, wait_for

EVENTS = 9000


def command(folder, events=EVENTS, card="light.cmnd"):
    return ("run", card, "-n", events, "--out", folder, "--hepmc", f"{folder}.gz", "--final-state")


def outcome(folder):
    return physics(folder), Path(f"{folder}.gz").read_bytes()


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    (folder / "light.cmnd").write_text(LIGHT)
    swing(*command(folder / "run", card=folder / "light.cmnd"), "-j", 1)
    return outcome(folder / "run")


def workers_of(process):
    return [
        int(pid)
        for pid in Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    ]


def living_members(process):
    """Those of its session that have not exited."""
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, _, session = stat.read_text().rsplit(")", 1)[1].split()[:4]
        except OSError:
            continue
        if int(session) == process.pid and state != "Z":
            found.append(stat.parent.name)
    return found


def hold(worker):
    """False if the worker was just ending, or too young to have tied its life to its parent's."""
    stat = Path(f"/proc/{worker}/stat")
    try:
        os.kill(worker, signal.SIGSTOP)
        wait_for(lambda: ") T" in stat.read_text())
        if int(stat.read_text().split()[13]) > 0:  # its CPU time
            return True
        os.kill(worker, signal.SIGCONT)
    except (ProcessLookupError, FileNotFoundError):
        pass
    return False


def start_and_hold(*options):
    """A run with a block on record, and a worker that is stopped so that it cannot finish."""
    process = start(*command("run"), "-j", 1, *options)
    wait_for(lambda: list(Path("run/blocks").glob("*.sums")))
    while True:
        time.sleep(0.02)
        worker = wait_for(lambda: workers_of(process))[0]
        if hold(worker):
            return process, worker


def assert_incomplete_then_resumes(process, unbroken):
    wait_for(lambda: not living_members(process))
    assert not Path("run/summary.json").exists()
    assert not Path("run.gz").exists()
    assert "going on from" in swing(*command("run")).stderr
    assert outcome("run") == unbroken
    assert not list(Path().rglob("*.partial*"))


def test_any_number_of_workers_gives_the_same_bytes(unbroken):
    swing(*command("three"), "-j3")
    assert outcome("three") == unbroken
    for workers in (1, 4):
        swing(*command(f"ions{workers}", 450, "ions.cmnd"), "-j", workers)
    assert outcome("ions1") == outcome("ions4")


def test_every_kernel_gives_the_same_events():
    kernels = json.loads(swing("version", "--json").stdout)["kernels"]
    for kernel in kernels:
        swing(
            "run",
            "pPb",
            "quick.cmnd",
            "-n",
            40,
            "--set",
            f"Swing:kernel = {kernel}",
            "--out",
            kernel,
        )
        assert summary(kernel)["kernel"] == kernel
        assert physics(kernel) == physics("plain")
    assert summary("plain")["mean"]["swings"] > 50


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_run_goes_on(stop, unbroken):
    process, _ = start_and_hold()
    (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)
    assert process.wait() == (-stop if stop == signal.SIGKILL else 1)
    assert_incomplete_then_resumes(process, unbroken)


@pytest.mark.parametrize("fault", ["crashed", "hung"])
def test_a_lost_worker_is_reported_with_the_command_that_repeats_it(fault, unbroken):
    process, worker = start_and_hold("--timeout", 2)
    if fault == "crashed":
        os.kill(worker, signal.SIGSEGV)
        os.kill(worker, signal.SIGCONT)
    message = process.stderr.read().decode()
    assert process.wait() == 1
    assert fault in message
    repeat = next(line for line in message.splitlines() if line.startswith("  swing run"))
    swing(*[word.strip("'") for word in repeat.split()[1:]])
    assert len(list(Path().glob("block-*/blocks/*.sums"))) == 1
    assert_incomplete_then_resumes(process, unbroken)


@pytest.mark.parametrize("share", [0.1, 0.6])
def test_a_run_that_ran_out_of_room_goes_on(share, unbroken):
    limit = int(share * len(unbroken[1]))
    result = swing(
        *command("run"),
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert "make room" in result.stderr
    assert not Path("run.gz").exists()
    swing(*command("run"))
    assert outcome("run") == unbroken


def test_a_run_on_a_disk_that_fills_goes_on(unbroken):
    os.mkdir("disk")
    size = f"size={int(0.8 * len(unbroken[1]))}"
    if subprocess.run(
        ["mount", "-t", "tmpfs", "-o", size, "tmpfs", "disk"], capture_output=True
    ).returncode:
        pytest.skip("this user may not mount a small disk")
    try:
        assert "No space left" in swing(*command("disk/run"), "-j1", status=1).stderr
        subprocess.run(["mount", "-o", "remount,size=200m", "disk"], check=True)
        swing(*command("disk/run"))
        assert outcome("disk/run") == unbroken
    finally:
        subprocess.run(["umount", "disk"], check=True)


def test_a_larger_count_extends_and_damage_is_made_good(unbroken):
    swing(*command("run", 6500))
    swing(*command("run"))
    assert outcome("run") == unbroken
    last = sorted(Path("run/blocks").glob("*.sums"))[-1]
    last.write_bytes(last.read_bytes()[:-30])
    assert "made again" in swing(*command("run")).stderr
    assert outcome("run") == unbroken
    os.truncate("run.gz", 5000)
    assert "made again" in swing(*command("run")).stderr
    assert outcome("run") == unbroken


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_other_runs_and_running_ones_are_left_untouched():
    swing("run", "light.cmnd", "-n", 100, "--out", "done")
    before = contents("done")
    for options, words in [
        (("--set", "Swing:cut = 2"), "Swing:cut = 2"),
        (("--seed", 5), "seed 1"),
        (("-n", 50), "up to event 100"),
        (("--hepmc", "events"), "without --hepmc"),
    ]:
        assert (
            words
            in swing("run", "light.cmnd", "-n", 100, "--out", "done", *options, status=2).stderr
        )
    assert contents("done") == before

    process, _ = start_and_hold()
    assert "in progress" in swing(*command("run"), status=2).stderr
    process.kill()
    process.wait()
    Path("mine").mkdir()
    Path("mine/index.html").write_text("my own page")
    swing("run", "light.cmnd", "--out", "mine", status=2)
    assert contents("mine") == {Path("mine/index.html"): b"my own page"}


def test_few_blocks_wait_behind_a_slow_reader():
    process = start(
        "run",
        "light.cmnd",
        "-n",
        "1e6",
        "-j1",
        "--hepmc",
        "-",
        "--out",
        "run",
        stdout=subprocess.PIPE,
    )
    process.stdout.read(100)
    wait_for(lambda: living_members(process) == [str(process.pid)])
    assert len(list(Path("run/blocks").glob("*.events"))) <= 3
    process.terminate()
    assert b"cannot be resumed" in process.stderr.read()
    assert process.wait() == 1


def test_merging_adds_the_raw_sums():
    for seed, events in ((1, 300), (2, 100)):
        swing("run", "ions.cmnd", "-n", events, "--seed", seed, "--out", f"s{seed}")
    swing("merge", "s1", "s2", "--out", "both")
    parts, both = [summary("s1"), summary("s2")], summary("both")
    assert (both["events"], both["seeds"]) == (400, [1, 2])
    assert parts[0]["mean"]["charged"] != parts[1]["mean"]["charged"]
    charged = sum(part["sum_weights"] * part["mean"]["charged"] for part in parts)
    assert both["mean"]["charged"] * both["sum_weights"] == pytest.approx(charged)
    # Each event adds the same area times its weight, so trials are in proportion to weight / sigma.
    trials = [part["sum_weights"] / part["cross_section_mb"] for part in parts]
    assert both["cross_section_mb"] == pytest.approx(both["sum_weights"] / sum(trials))
    variance = sum(
        (n * part["cross_section_error_mb"]) ** 2 for n, part in zip(trials, parts, strict=True)
    )
    assert both["cross_section_error_mb"] == pytest.approx(variance**0.5 / sum(trials))

    assert "has seed 2" in swing("merge", "both", "s2", "--out", "bad", status=2).stderr
    swing("run", "ions.cmnd", "-n", 5, "--seed", 3, "--set", "Swing:cut = 2", "--out", "s3")
    assert "Swing:cut = 2" in swing("merge", "s1", "s3", "--out", "bad", status=2).stderr
    assert "different run" in swing("merge", "s1", "s2", "--out", "s1", status=2).stderr
    assert not os.path.exists("bad")


def test_the_cache_of_tables_changes_nothing(monkeypatch):
    monkeypatch.setenv("SWING_CACHE", "cache")
    run = ("run", "ions.cmnd", "-n", 20, "--out")
    together = [start(*run, name) for name in ("cold", "also-cold")]
    assert [process.wait() for process in together] == [0, 0]
    (entry,) = Path("cache/tables").iterdir()
    assert "computing" not in swing(*run, "warm").stderr
    entry.write_bytes(entry.read_bytes()[:-200])
    assert "damaged" in swing(*run, "mended").stderr
    assert physics("cold") == physics("also-cold") == physics("warm") == physics("mended")
    assert "computing" in swing(*run, "other", "--set", "Beams:eCM = 300").stderr


def test_a_folder_of_format_1_still_opens():
    shutil.copytree(SOURCE / "tests" / "data" / "run-format-1", "old")
    stored = summary("old")
    swing("merge", "old", "--out", "merged")
    swing("plot", "old", "--out", "page")
    assert summary("merged")["mean"] == pytest.approx(stored["mean"])
    assert (
        "going on from 2000" in swing("run", "old/settings.cmnd", "-n", 2100, "--out", "old").stderr
    )
    assert summary("old")["events"] == 2100


def test_a_run_of_release_0_1_keeps_its_tune_under_the_command_that_began_it():
    old = SOURCE / "tests" / "data" / "run-format-1"
    lines = (old / "settings.cmnd").read_text().splitlines()
    Path("z.cmnd").write_text("".join(f"{line}\n" for line in lines if "Swing:tune" not in line))
    # The second is the folder that release 0.1 chose for this card.
    for folder, options in (("old", ("--out", "old")), ("runs/z-swing-6a8bda", ())):
        shutil.copytree(old, folder)
        for events in (2060, 2070):
            messages = swing("run", "z.cmnd", "-n", events, *options).stderr
            assert "begun with the tune paper" in messages
            assert (summary(folder)["tune"], summary(folder)["events"]) == ("paper", events)

    swing("run", "z.cmnd", "-n", 10, "--tune", "paper", "--out", "new")
    assert "holds a different run" in swing("run", "z.cmnd", "--out", "new", status=2).stderr
