"""Keeping HiGHS off the caller's thread.

HiGHS's first run on a thread fixes its number of workers there. A later run that asks for another
number fails, whether it is ours or the caller's.
"""

import threading
from collections.abc import Callable
from contextvars import copy_context
from typing import TypeVar

T = TypeVar("T")


def start_or_run(thread: threading.Thread) -> None:
    """Python 3.12.0 to 3.12.2 start no thread once the main one has ended; the caller runs it."""
    try:
        thread.start()
    except RuntimeError:
        thread.run()


def on_another_thread(work: Callable[[], T], stop: Callable[[], None]) -> T:
    """`stop` tells the work to end, if the caller is interrupted as by Ctrl-C.

    The thread is a plain one, since executors refuse work once the main thread has ended.
    """
    values: list[T] = []
    errors: list[BaseException] = []
    done = threading.Event()

    def run() -> None:
        try:
            values.append(work())
        except BaseException as error:
            errors.append(error)
        finally:
            done.set()

    thread = threading.Thread(target=copy_context().run, args=(run,))
    try:
        start_or_run(thread)
        while not done.wait(0.1):  # on Windows, Ctrl-C does not end a wait with no timeout
            pass
    except BaseException:
        stop()
        raise
    finally:
        if thread.is_alive():
            thread.join()
    if errors:
        raise errors.pop()
    return values[0]
