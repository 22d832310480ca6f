"""histograms.yoda, as other programs read it."""

from pathlib import Path

import pytest
from conftest import summary, swing
from histogram_files import DELPHI, heights, histograms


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
