"""A Pythia that has LHAPDF, with a mock in the place of the library."""

import json
from pathlib import Path

import pytest
from conftest import BUILD, summary, swing

CARD = (
    "Beams:eCM = 7000\nTop:gg2ttbar = on\nPartonLevel:MPI = off\nHadronLevel:all = off\n"
    "PDF:useHard = on\nPDF:pHardSet = LHAPDF6:toy\n"
)


def test_a_set_is_used_and_known_by_its_contents(monkeypatch):
    pythia = json.loads(swing("version", "--json").stdout)["pythia"]
    if Path(pythia["lib"], "libpythia8lhapdf6.so").exists():
        pytest.skip("this Pythia has the real LHAPDF")
    monkeypatch.setenv("LD_LIBRARY_PATH", str(BUILD / "tests/run/lhapdf"))
    monkeypatch.setenv("LHAPDF_DATA_PATH", str(Path.cwd()))
    Path("card").write_text(CARD)
    Path("toy").mkdir()
    grid = Path("toy/toy_0000.dat")
    grid.write_text("1\n")
    swing("run", "card", "-n", 20, "--out", "one")
    grid.write_text("2.0\n")
    assert "toy_0000.dat" in swing("run", "card", "-n", 40, "--out", "one", status=2).stderr
    swing("run", "card", "-n", 20, "--out", "two")
    # Two gluons collide.
    assert summary("two")["cross_section_mb"] == pytest.approx(
        4 * summary("one")["cross_section_mb"]
    )
