"""Keeping the cyclic garbage collector out of bulk work."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager

_pauses: set[object] = set()  # one for each block that has turned the collector off


@contextmanager
def collector_paused() -> Iterator[None]:
    """Reading or solving makes millions of containers and no cycles; each collection visits all.

    Only a block that finds the collector on touches it, and that block ends by turning it on. So
    threads cannot leave it off, nor keep it off for good by overlapping one another.
    """
    if not gc.isenabled():
        yield
        return
    _pauses.add(pause := object())
    try:
        gc.disable()
        yield
    finally:
        gc.enable()
        _pauses.discard(pause)


def _resume_in_child() -> None:
    """A forked process may never reach the end of the block that its parent was in."""
    if _pauses:
        _pauses.clear()
        gc.enable()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_resume_in_child)
