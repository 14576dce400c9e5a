"""The options that a host's user passes to a solver."""

from collections.abc import Mapping, Sequence
from typing import Any

from exactlp.errors import InputError
from exactlp.support.text import quote

HOST_OPTIONS = ("method", "rule", "relax", "time_limit", "iteration_limit", "floats")

# An exact optimum is within every gap and tolerance, and the rest only choose the way to it.
# They are spelled in lower case and without underscores, since each host has its own spelling.
_MET_ANYWAY = frozenset(
    {"gaprel", "gapabs", "mipgap", "miprelgap", "mipabsgap", "ratiogap"}
    | {"tol", "primalfeasibilitytolerance", "dualfeasibilitytolerance", "ipmoptimalitytolerance"}
    | {"threads", "warmstart", "presolve", "cuts", "strong"}
)


class ArgumentError(InputError, TypeError):
    """Ours, and also both of the errors that the hosts raise for a bad argument."""


def require_known(
    kind: str, given: Mapping[str, Any], known: Sequence[str], harmless: Sequence[str] = ()
) -> dict[str, Any]:
    """The `known` ones among those that are set. One that could change the answer is an error."""
    given = {name: value for name, value in given.items() if value is not None}
    for name in given:
        if name not in (*known, *harmless) and _plain(name) not in _MET_ANYWAY:
            raise ArgumentError(
                f"exactlp cannot honour the {kind} {quote(name)}; it has {', '.join(known)}"
            )
    return {name: value for name, value in given.items() if name in known}


def _plain(name: object) -> str:
    return str(name).lower().replace("_", "")
