"""swing submit, on a real one-node Slurm."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, physics, swing

AWKWARD = 'it\'s $HOME "x" `id`'


def test_a_dry_run_shows_the_jobs_and_makes_no_run():
    result = swing(
        "submit",
        "light.cmnd",
        "-n",
        9000,
        "--jobs",
        3,
        "--dry-run",
        "--out",
        "run",
        "--",
        "--time=5",
    )
    assert "'--array=0-2'" in result.stdout
    assert "'--dependency=afterany:" in result.stdout
    assert result.stdout.count("'--time=5'") == 2
    assert not Path("run/run.json").exists()
    assert "sets itself" in swing("submit", "ee", "--jobs", 2, "--", "--array=1-3", status=2).stderr


def test_a_cluster_gives_what_one_machine_does():
    if os.geteuid() != 0 or not shutil.which("slurmctld"):
        pytest.skip("a private Slurm needs root and slurm-wlm")
    options = [
        "light.cmnd",
        "-n",
        "9000",
        "--label",
        AWKWARD,
        "--set",
        "Main:spareWord1 = $x'\"",
        "--final-state",
    ]
    swing("run", *options, "--hepmc", "one.hepmc", "--out", "one")

    # The second of three jobs is cancelled before it starts; submitting again makes it good.
    Path("session.sh").write_text(
        """set -eu
        drain() { while [ -n "$(squeue --noheader)" ]; do sleep 0.2; done; }
        "$@" -- --hold
        "$@" 2>queued.log || true
        jobs=$(cat "$FOLDER/slurm/jobs")
        scancel "${jobs#*,}_1"
        scontrol release "${jobs%,*}" "${jobs#*,}_0" "${jobs#*,}_2"
        drain
        test ! -e "$FOLDER/summary.json"
        "$@" 2>again.log
        drain
        """
    )
    submit = [
        PROGRAM,
        "submit",
        *options,
        "--jobs",
        "3",
        "--hepmc",
        f"{AWKWARD}.hepmc",
        "--out",
        AWKWARD,
    ]
    subprocess.run(
        [Path(__file__).with_name("local-slurm.sh"), "bash", "session.sh", *submit],
        env=os.environ | {"FOLDER": AWKWARD},
        check=True,
        timeout=200,
    )
    assert "still in the queue" in Path("queued.log").read_text()
    assert "(tasks 1-1)" in Path("again.log").read_text()
    logs = "".join(log.read_text() for log in Path(AWKWARD, "slurm").glob("merge_*.log"))
    assert "only 5000 of 9000 events" in logs
    assert physics(AWKWARD) == physics("one")
    assert Path(f"{AWKWARD}.hepmc").read_bytes() == Path("one.hepmc").read_bytes()
