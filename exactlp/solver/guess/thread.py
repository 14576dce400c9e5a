"""Keeping HiGHS off the caller's thread.

HiGHS's first run on a thread fixes its number of workers there. A later run that asks for another
number fails, whether it is ours or the caller's.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from typing import TypeVar

from exactlp.errors import LimitError

T = TypeVar("T")


def on_another_thread(work: Callable[[], T], stop: Callable[[], None]) -> T:
    """`stop` tells the work to end, if the caller is interrupted as by Ctrl-C."""
    with ThreadPoolExecutor(1) as worker:
        try:
            return worker.submit(copy_context().run, work).result()
        except BaseException as error:
            if not isinstance(error, LimitError):
                stop()
            raise
