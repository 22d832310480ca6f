"""The manual against the program, and against itself."""

import re

from conftest import SOURCE, swing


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
