"""Chooses the pythia8mc that the package is built for: the installed one, or else the default.

scikit-build-core calls the last two functions, and python/CMakeLists.txt runs this file.
"""

from __future__ import annotations

import sys
import sysconfig
from importlib import metadata
from pathlib import Path

# The newest release with wheels. For a later one, pip would compile all of Pythia.
DEFAULT_RELEASE = "8.317.2"
PINS = Path(__file__).resolve().parents[1] / "cmake" / "pythias.txt"


def installed() -> metadata.Distribution | None:
    # pip hides the environment from a build, so its folders are named outright.
    folders = [*sys.path, sysconfig.get_path("platlib")]
    if sys.prefix == sys.base_prefix:
        folders.insert(-1, sysconfig.get_path("platlib", "posix_user"))
    return next(iter(metadata.distributions(name="pythia8mc", path=folders)), None)


def version_of(release: str) -> str:
    """Pythia's own version, such as 8.317 for the release 8.317.2."""
    version = ".".join(release.split(".")[:2])
    supported = [line.split()[0] for line in PINS.read_text().splitlines() if line[:1].isdigit()]
    if version not in supported:
        sys.exit(
            f"pythia8swing: pythia8mc {release} is installed, but the swing works only with Pythia "
            f"{', '.join(supported)}. First run: pip install pythia8mc=={DEFAULT_RELEASE}"
        )
    return version


def requirement() -> str:
    found = installed()
    release = found.version if found else DEFAULT_RELEASE
    version_of(release)
    return f"pythia8mc=={release}"


def describe() -> str:
    """As a CMake list: the release, Pythia's version, and the module's file."""
    found = installed()
    files = [file for file in found.files or [] if file.match("pythia8mc*.so")] if found else []
    if not found or not files:
        sys.exit(f"pythia8swing: pythia8mc is missing. First run: pip install {requirement()}")
    return f"{found.version};{version_of(found.version)};{files[0].locate()}"


def get_requires_for_dynamic_metadata(_settings: object = None) -> list[str]:
    return [] if installed() else [requirement()]


def dynamic_metadata(field: str, _settings: object = None) -> list[str]:
    assert field == "dependencies"
    return [requirement()]


if __name__ == "__main__":
    print(describe())
