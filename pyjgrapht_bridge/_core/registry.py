"""The one list of detection methods, from which detect(), the command and the docs draw."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any, Literal, ParamSpec

from .collector import passing_over_old_objects
from .communities import Communities
from .graph import GraphLike
from .jvm import is_ready
from .starts import for_the_record

P = ParamSpec("P")

_COMMON_PARAMETERS = {
    "weight": "weight : hashable or None\n"
    "    The edge attribute that holds the weight. None ignores weights.",
    "seed": "seed : int\n    The same seed gives the same result.",
    "threads": "threads : int, optional\n"
    "    The number of threads, by default all processors. It never changes the result.",
    "progress": "progress : bool or function\n"
    "    True shows a bar; a function is called with the stage, the work done and the total.",
}


@dataclass(frozen=True)
class Method:
    """A detection method, and how it treats the oddities of a graph."""

    name: str
    function: Callable[..., Communities]
    family: str
    weights: str
    direction: str
    loops: str
    isolated: str
    limit: str

    @property
    def summary(self) -> str:
        """The first line of the function's documentation."""
        return (self.function.__doc__ or "").partition("\n")[0]


_methods: dict[str, Method] = {}


def documented(function: Callable[..., Any]) -> None:
    """Replace a docstring's line ``{common}`` by the parameters that many functions share."""
    names = inspect.signature(function).parameters
    common = "\n".join(text for name, text in _COMMON_PARAMETERS.items() if name in names)
    function.__doc__ = inspect.cleandoc(function.__doc__ or "").replace("{common}", common)


def detection_method(
    family: Literal["overlapping", "partition"],
    *,
    weights: str,
    loops: str,
    direction: str = "ignored",
    isolated: str = "alone",
    limit: str = "none",
) -> Callable[[Callable[P, Communities]], Callable[P, Communities]]:
    """Register a function, and have its results record its name and parameters."""

    def register(function: Callable[P, Communities]) -> Callable[P, Communities]:
        recording = recorded(function)
        name = function.__name__
        _methods[name] = Method(name, recording, family, weights, direction, loops, isolated, limit)
        return recording

    return register


def recorded(function: Callable[P, Communities]) -> Callable[P, Communities]:
    """Have a function's results record its name and the parameters that shaped them."""
    documented(function)
    defaults = function.__kwdefaults__ or {}

    @functools.wraps(function)
    def recording(*args: P.args, **kwargs: P.kwargs) -> Communities:
        kwargs.update(_copied({name: kwargs[name] for name in kwargs if name in defaults}))
        with nullcontext() if is_ready() else passing_over_old_objects():
            result = function(*args, **kwargs)
        record(result, function.__name__, defaults | kwargs, defaults)
        return result

    return recording


def _copied(options: Mapping[str, Any]) -> dict[str, Any]:
    # An iterator is used up, and a list may change after the call.
    return {
        name: list(value) if isinstance(value, Iterator | list) else value
        for name, value in options.items()
    }


def record(
    result: Communities, method: str, values: Mapping[str, Any], names: Iterable[str]
) -> None:
    """Note in a result the method and those of its options that can change it."""
    kept = (name for name in names if name not in ("threads", "progress"))
    parameters = {name: for_the_record(name, values[name]) for name in kept}
    result._about.update(method=method, parameters=parameters)


def options_of(method: str, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Return all options of a method: those given, and the defaults of the others."""
    if not isinstance(method, str) or method not in _methods:
        raise ValueError(f"unknown method {method!r}; choose from {', '.join(methods())}")
    known = inspect.signature(_methods[method].function).parameters
    defaults = {name: known[name].default for name in known if name != "G"}
    for name in parameters:
        if name not in defaults:
            raise TypeError(f"{method} has no parameter {name!r}; it takes {', '.join(defaults)}")
    return defaults | _copied(parameters)


def methods() -> Mapping[str, Method]:
    """Return the detection methods by name.

    Examples
    --------
    >>> methods()["overlapping_clustering"].family
    'overlapping'
    """
    return MappingProxyType(dict(sorted(_methods.items())))


def detect(G: GraphLike, method: str = "auto", **parameters: Any) -> Communities:
    """Find communities by any method.

    Parameters
    ----------
    G : graph
        Anything that :class:`Graph` accepts.
    method : str
        The name of a detection function; see :func:`methods`.
    **parameters
        That function's options.

    Examples
    --------
    >>> bow_tie = [(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]
    >>> detect(bow_tie, method="overlapping_clustering").to_lists()
    [[1, 2, 3], [3, 4, 5]]
    """
    options = options_of(method, parameters)
    return _methods[method].function(G, **options)
