"""Loads the plugin into the Pythia of pythia8mc, if that is the one that it was compiled for."""

import ctypes
import json
import os
from importlib import metadata
from pathlib import Path

import pythia8mc

LIBRARY = "libpythia8swing.so"
# Not beside this file, which an editable installation leaves in the source folder.
FOLDER = Path(str(metadata.distribution("pythia8swing").locate_file("pythia8swing")))
# Pythia8::Pythia::VERSIONNUMBERCODE, and a function as it is named with GCC's old std::string.
VERSION_SYMBOL = "_ZN7Pythia86Pythia17VERSIONNUMBERCODEE"
OLD_STRING_SYMBOL = "_ZN7Pythia88demangleESs"
REBUILD = (
    "build pythia8swing for the pythia8mc that you have, with "
    "'pip install --force-reinstall --no-deps --no-cache-dir SOURCE', "
    "where SOURCE is swing's folder or git URL"
)


def check_fit(pythia: ctypes.CDLL) -> None:
    built_for = json.loads((FOLDER / "built_for.json").read_text())
    version = f"{ctypes.c_double.in_dll(pythia, VERSION_SYMBOL).value:.3f}"
    if version != built_for["version"]:
        raise ImportError(
            f"pythia8swing was built for Pythia {built_for['version']}, but {pythia8mc.__file__} "
            f"is {version}. Run 'pip install pythia8mc=={built_for['release']}', or {REBUILD}."
        )
    if hasattr(pythia, OLD_STRING_SYMBOL) != built_for["old_strings"]:
        raise ImportError(
            f"pythia8swing was built for a pythia8mc with another C++ ABI than that of "
            f"{pythia8mc.__file__}. To mend that, {REBUILD}."
        )


def load() -> None:
    """Afterwards Pythia finds the plugin by its bare name, whatever LD_LIBRARY_PATH holds."""
    try:
        check_fit(ctypes.CDLL(pythia8mc.__file__))
        # Python keeps a module's symbols to itself, and the plugin needs them.
        ctypes.CDLL(pythia8mc.__file__, os.RTLD_GLOBAL)
        ours = ctypes.CDLL(str(FOLDER / LIBRARY), os.RTLD_NOW)
    except (OSError, ValueError) as error:
        raise ImportError(
            f"pythia8swing cannot load its plugin ({error}). To mend that, {REBUILD}."
        ) from error
    if ctypes.CDLL(LIBRARY)._handle != ours._handle:
        raise ImportError(
            f"Another {LIBRARY} is loaded already. Import pythia8swing before any card is read."
        )
