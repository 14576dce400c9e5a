"""Mapping a function over a stream on an executor: in order, and in bounded memory.

`Executor.map` takes in its whole input at once, sends each item alone, and gives up at the first
failure. Here items travel in chunks, only a few chunks exist at a time, and a failure is a value.
"""

import multiprocessing
import multiprocessing.connection
import os
import signal
import threading
import time
import weakref
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import nullcontext, suppress
from dataclasses import asdict
from typing import Any, TypeVar

from exactlp.errors import LimitError
from exactlp.support.input_limits import current_limits, input_limits

T = TypeVar("T")
R = TypeVar("R")

_CHUNK_SECONDS = 0.05  # long enough to hide the cost of a task, short enough to share work evenly
_RUNNING, _HELD = 2, 16  # chunks for each worker: unfinished, and in all while one is slow


def attempt(work: Callable[[T], R], item: T) -> R | Exception:
    try:
        return work(item)
    except Exception as error:
        return error


def stream(
    work: Callable[[T], R],
    items: Iterable[T],
    jobs: int,
    executor: Executor | None = None,
    largest_chunk: int = 64,
) -> Generator[tuple[T, R | Exception], None, None]:
    """Each item with `work(item)`, or with the exception that it raised.

    With no executor, `jobs` local processes do the work, or this one if `jobs` is 1. If `items`
    or the executor itself raises, the earlier items are finished first.
    """
    if executor is None and jobs == 1:
        yield from ((item, attempt(work, item)) for item in items)
        return
    pool = executor or _LocalPool(jobs)
    held: deque[tuple[list[T], Future[Any]]] = deque()
    source, failure, more, size = iter(items), None, True, 1
    try:
        while True:
            running = [future for _, future in held if not future.done()]
            if more and len(running) < _RUNNING * jobs and len(held) < _HELD * jobs:
                chunk: list[T] = []
                try:
                    while len(chunk) < size:
                        chunk.append(next(source))
                except Exception as error:
                    failure, more = None if isinstance(error, StopIteration) else error, False
                try:
                    if chunk:
                        held.append((chunk, pool.submit(_Task(work, chunk))))
                except RuntimeError as error:  # the executor is broken, or has been shut down
                    failure, more = error, False
            elif not held:
                break
            elif not held[0][1].done():
                wait(running, return_when=FIRST_COMPLETED)
                continue
            if held and held[0][1].done():
                chunk, future = held.popleft()
                if future.exception() is None:
                    outcomes, seconds = future.result()
                    fitting = int(_CHUNK_SECONDS * len(chunk) / max(seconds, 1e-6))
                    size = max(1, min(fitting, 2 * size, largest_chunk))
                    yield from zip(chunk, outcomes, strict=True)
                else:
                    yield from _one_by_one(work, chunk, executor)
    finally:
        for _, future in held:
            future.cancel()
        if executor is None:
            pool.shutdown()
    if failure is not None:
        raise failure


def _one_by_one(
    work: Callable[[T], R], chunk: list[T], executor: Executor | None
) -> Generator[tuple[T, R | Exception], None, None]:
    """A chunk was lost whole, as when a worker is killed. Only the item at fault should fail."""
    with nullcontext(executor) if executor else _LocalPool(1) as pool:
        for item in chunk:
            future = pool.submit(_Task(work, [item]))
            error = future.exception()
            if executor is None and isinstance(error, BrokenExecutor):
                error = LimitError("the worker process died; it may have run out of memory")
            yield item, future.result()[0][0] if error is None else error  # type: ignore[misc]


class _Task:
    """One chunk's work. Dask would search a list or a dataclass for futures, but not this."""

    def __init__(self, work: Callable[[Any], Any], items: list[Any]) -> None:
        self.work, self.items, self.limits = work, items, asdict(current_limits())
        self.__name__ = "exactlp"

    def __call__(self) -> tuple[list[Any], float]:
        start = time.perf_counter()
        with input_limits(**self.limits):
            outcomes = [attempt(self.work, item) for item in self.items]
        return outcomes, time.perf_counter() - start


class _LocalPool(Executor):
    """A process pool that is renewed if a worker dies, and whose workers stop when told to."""

    def __init__(self, jobs: int) -> None:
        self._jobs, (self._listen, self._tell) = jobs, multiprocessing.Pipe(duplex=False)
        self._pool, self._owner = self._new_pool(), os.getpid()
        _pools.add(self)

    def stop_workers(self) -> None:
        if os.getpid() == self._owner and not self._tell.closed:  # a fork has a copy of this pool
            self._tell.send_bytes(b"stop")

    def _new_pool(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(self._jobs, initializer=_start_worker, initargs=(self._listen,))

    def submit(self, task: Any, /, *_: Any, **__: Any) -> Future[Any]:
        try:
            return self._pool.submit(_interruptibly, task)
        except BrokenExecutor:
            self._pool.shutdown()
            self._pool = self._new_pool()
            return self._pool.submit(_interruptibly, task)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        self.stop_workers()
        self._pool.shutdown(wait, cancel_futures=cancel_futures)
        self._tell.close()
        self._listen.close()


def _stop_all_workers() -> None:
    for pool in list(_pools):
        pool.stop_workers()


# At exit, Python waits for all submitted work before it runs `atexit` or closes any generator.
# Only this hook, which `concurrent.futures` uses for that wait, comes earlier.
_pools: weakref.WeakSet[_LocalPool] = weakref.WeakSet()
if hasattr(threading, "_register_atexit"):
    with suppress(RuntimeError):  # Python is already exiting
        threading._register_atexit(_stop_all_workers)

# A worker holds this except while it computes. If it ended in the middle of sending a result, the
# parent would wait for the rest for ever.
_talking = threading.Lock()


def _start_worker(stop: Any) -> None:
    global _talking
    _talking = threading.Lock()
    _talking.acquire()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then says stop
    threading.Thread(target=_end_when_told, args=(stop,), daemon=True).start()


def _end_when_told(stop: Any) -> None:
    parent: Any = multiprocessing.parent_process()
    multiprocessing.connection.wait([stop, parent.sentinel])
    while parent.is_alive() and not _talking.acquire(timeout=0.1):
        pass
    os._exit(1)


def _interruptibly(task: _Task) -> Any:
    _talking.release()
    try:
        return task()
    finally:
        _talking.acquire()
