"""Old names of modules, which still lead to them."""

import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType


class _Moved:
    """An import finder and loader. It comes last, so it sees only names that no file has."""

    def __init__(self, new_names: Mapping[str, str]) -> None:
        self._new_names = new_names

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if name in self._new_names else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = import_module(
            self._new_names[module.__name__]
        ).__getattribute__


def follow_moved_modules(package: str, moves: Mapping[str, str]) -> None:
    sys.meta_path.append(
        _Moved({f"{package}.{old}": f"{package}.{new}" for old, new in moves.items()})
    )
