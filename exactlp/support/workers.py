"""Local worker processes, each with a pipe of its own, and threads here that attend to them.

Unlike those of a `ProcessPoolExecutor`, they can be stopped in the middle of a task, do not delay
Python's exit, tell why they ended, and may number more than 61 on Windows.
"""

from __future__ import annotations

import multiprocessing
import multiprocessing.connection
import os
import pickle
import queue
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import suppress
from typing import Any

from exactlp.errors import InputError, LimitError
from exactlp.support.forking import fork_between_imports

_CANNOT_START = (
    "a worker process ended as it started. Where processes are not forked, each imports the main "
    "script: that must be a file, and keep its work under `if __name__ == '__main__':`. "
    "With jobs=1, no process is started"
)
_CANNOT_LOAD = (
    "a worker process could not load its task ({}). Where processes are not forked, a function "
    "must come from a module that they can import, and not from a notebook or from under "
    "`if __name__ == '__main__':`. Move it to one, or use jobs=1"
)


class CannotStartError(InputError):
    """No task is at fault, and all would fail alike."""


def may_start_workers() -> bool:
    """Python allows no children to a daemon, such as a worker of a `multiprocessing.Pool`.

    Its first releases of 3.12 also start no thread once the main one has ended.
    """
    if (3, 12) <= sys.version_info[:3] < (3, 12, 3) and not threading.main_thread().is_alive():
        return False
    return not multiprocessing.current_process().daemon


class Workers(Executor):
    """`submit` starts processes as they are needed, and replaces those that have died."""

    def __init__(self, jobs: int, context: Any = None) -> None:
        self._context, self._owner = context or multiprocessing.get_context(), os.getpid()
        self._workers = [_Worker() for _ in range(jobs)]
        self._idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()
        self._used = 0  # the first so many workers have been started
        self._threads: list[threading.Thread] = []
        self._tasks: queue.SimpleQueue[tuple[Future[Any], Any] | None] = queue.SimpleQueue()

    def submit(self, task: Callable[..., Any], /, *_: Any, **__: Any) -> Future[Any]:
        # All forks come before the first thread. Other ways to start are slow, so go one by one.
        forks = self._context.get_start_method() == "fork"
        wanted = self._workers if forks else self._workers[: self._used + 1]
        for worker in wanted:
            if worker.child is None:
                worker.start(self._context)
        for worker in wanted[self._used :]:
            self._idle.put(worker)
        self._used = len(wanted)
        if len(self._threads) < 2 * self._used:  # one can pickle while another waits for an answer
            thread = threading.Thread(target=self._attend, daemon=True)
            thread.start()
            self._threads.append(thread)
        future: Future[Any] = Future()
        self._tasks.put((future, task))
        return future

    def _attend(self) -> None:
        for future, task in iter(self._tasks.get, None):
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(self._run(task))
                except BaseException as error:
                    future.set_exception(error)

    def _run(self, task: Callable[[], Any]) -> Any:
        message = pickle.dumps(task)
        worker = self._idle.get()
        try:
            answer = worker.ask(message)
        finally:
            self._idle.put(worker)
        value, error = pickle.loads(answer)
        if error is not None:
            raise error
        return value

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        """End the processes at once. At exit, `multiprocessing` has done so, as to any daemon."""
        if os.getpid() != self._owner or sys.is_finalizing():  # a fork has a copy of this object
            return
        for worker in self._workers:
            if (child := worker.child) is not None:
                child.process.kill()
        for _ in self._threads:
            self._tasks.put(None)
        for thread in self._threads:
            if thread is not threading.current_thread():  # the garbage collector may call this
                thread.join()
        for worker in self._workers:
            worker.end()


class _Child:
    def __init__(self, context: Any) -> None:
        self.pipe, other_end = context.Pipe()
        self.process = context.Process(target=_work, args=(other_end,), daemon=True)
        self.ready = False
        with other_end:
            self.process.start()

    def receive(self) -> bytes:
        """Raise EOFError if the process ends first."""
        while not self.pipe.poll(0.5):  # a process forked meanwhile may hold the other end open
            if not self.process.is_alive() and not self.pipe.poll():
                raise EOFError
        return self.pipe.recv_bytes()  # type: ignore[no-any-return]

    def end(self) -> int | None:
        self.process.kill()
        self.process.join()
        self.pipe.close()
        return self.process.exitcode  # type: ignore[no-any-return]


class _Worker:
    """A place for one process. The caller's thread fills it; an attending thread empties it."""

    def __init__(self) -> None:
        self.child: _Child | None = None

    def start(self, context: Any) -> None:
        if context.get_start_method() == "fork":
            self.child = fork_between_imports(lambda: _Child(context), _Child.end)
        else:
            self.child = _Child(context)

    def ask(self, message: bytes) -> bytes:
        if (child := self.child) is None:
            raise LimitError("the worker process has died")
        try:
            if not child.ready:
                child.receive()
                child.ready = True
            child.pipe.send_bytes(message)
            return child.receive()
        except (EOFError, OSError):
            child.process.join(1)  # its pipe closes a moment before it has an exit code
            code = self.end()
            if not child.ready and code == 1:  # Python's code for an exception
                raise CannotStartError(_CANNOT_START) from None
            raise _death(code) from None

    def end(self) -> int | None:
        child, self.child = self.child, None
        return None if child is None else child.end()


def _death(code: int | None) -> LimitError:
    if code is None or code >= 0:
        return LimitError(f"the worker process died with exit code {code}")
    hint = "; it may have run out of memory" if code == -9 else ""  # the system then sends SIGKILL
    return LimitError(f"the worker process died of signal {-code}{hint}")


def _work(pipe: Any) -> None:
    """The life of a worker process."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends us
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    multiprocessing.current_process().daemon = False  # a task may start processes of its own
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        pipe.send_bytes(b"ready")
        while True:
            answer = _answer(pipe.recv_bytes())
            for output in sys.stdout, sys.stderr:  # the process will be ended without notice
                with suppress(AttributeError, OSError, ValueError):
                    output.flush()
            pipe.send_bytes(answer)


def _answer(message: bytes) -> bytes:
    """The pickle of a value and an error, one of which is None."""
    try:
        task = pickle.loads(message)
    except Exception as error:
        return pickle.dumps((None, InputError(_CANNOT_LOAD.format(error))))
    try:
        return pickle.dumps((task(), None))
    except Exception as error:
        return pickle.dumps((None, error))


def _end_with_parent() -> None:
    parent: Any = multiprocessing.parent_process()
    multiprocessing.connection.wait([parent.sentinel])
    os._exit(1)
