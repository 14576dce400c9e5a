"""Starting and ending quickly. These change the whole process, so only the command uses them."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType

_METADATA = "importlib.metadata"
# Loading exactlp, NumPy and HiGHS and solving adlittle leaves 53,000 containers, so never collects.
_COLLECT_AFTER = 200_000


def begin(needs_gmpy2: bool) -> None:
    gc.set_threshold(_COLLECT_AFTER)
    if needs_gmpy2 and _METADATA not in sys.modules:
        _import_gmpy2()


def end() -> None:
    """Spare Python its last collections, which would visit every object of every module."""
    gc.freeze()


def _import_gmpy2() -> None:
    """gmpy2 imports `importlib.metadata` only to learn its own version. That loads `email`,
    `zipfile` and more, and takes nine tenths of its import; so a stand-in answers it."""
    sys.modules[_METADATA] = stand_in = ModuleType(_METADATA)
    vars(stand_in)["version"] = _version
    try:
        import_module("gmpy2")
    except (AttributeError, ImportError):  # another release asks for more; it is imported later
        pass
    finally:
        if sys.modules.get(_METADATA) is stand_in:
            del sys.modules[_METADATA]


def _version(package: str) -> str:
    """From the name of the package's `.dist-info` folder, if there is just one beside it."""
    folder, start, suffix = (
        os.path.dirname(sys.modules[package].__path__[0]),
        f"{package}-",
        ".dist-info",
    )
    names = [n for n in os.listdir(folder) if n.startswith(start) and n.endswith(suffix)]
    if len(names) == 1:
        return names[0].removeprefix(start).removesuffix(suffix)
    del sys.modules[_METADATA]
    return str(import_module(_METADATA).version(package))
