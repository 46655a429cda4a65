"""Compiling with numba. Only the modules that hold compiled code import this one."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numba
from numba.core import event

from .progress import notices


def jit(function: Callable[..., Any], **options: Any) -> Any:
    """Compile on first use. The result is cached beside the source, or in the user's cache."""
    try:
        return numba.njit(cache=True, nogil=True, **options)(function)
    except RuntimeError:  # no folder can be written to
        return numba.njit(nogil=True, **options)(function)


@contextmanager
def announce_compiling(what: str) -> Iterator[None]:
    """Say so, once, if code inside the block has to be compiled and not just loaded."""

    class Listener(event.Listener):
        said = False

        def on_start(self, _: event.Event) -> None:
            if not self.said:
                self.said = True
                say(f"Compiling {what}. This takes some seconds, on first use only.")

        def on_end(self, _: event.Event) -> None:
            pass

    with notices() as say, event.install_listener("numba:compile", Listener()):
        yield
