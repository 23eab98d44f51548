"""Vertex attributes from networkx, a mapping, a frame or a file, as columns in vertex order."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from .._core.unimported import is_instance
from .._core.warning import warn
from .._files.messages import excerpt, option
from .attribute_files import read_columns, typed

# Each attribute's value for each vertex, or None.
Columns: TypeAlias = dict[Hashable, list[Any]]

_USUAL_KEYS = ("node", "vertex", "id", "name", "label")
_INDEX = "(index)"


def attribute_columns(
    G: Any, vertices: Sequence[Hashable], source: Any, key: Hashable | None
) -> Columns:
    if isinstance(source, str | os.PathLike):
        columns = _joined(read_columns(source), vertices, key)
        return {name: typed(column) for name, column in columns.items()}
    if (table := _frame_columns(source)) is not None:
        return _joined(table, vertices, key)
    if key is not None:
        raise ValueError(f"{option('key')} names a column, but the attributes are not a table")
    if isinstance(source, Mapping):
        return _from_mapping(source, vertices)
    own = _from_mapping(G.nodes, vertices) if is_instance(G, "networkx", "Graph") else {}
    if source is None:
        return own
    if not isinstance(source, list | tuple):
        raise TypeError(
            "attributes must be a frame, a table's path, a dict of dicts or a list of names, "
            f"not {type(source).__name__}"
        )
    return {name: _column(own, name) for name in source}


def take_names(columns: Columns, vertices: Sequence[Hashable], label: Hashable | None) -> list[str]:
    """Return what to call each vertex. An attribute that names vertices leaves the columns."""
    if label is None:
        return list(map(str, vertices))
    pairs = zip(vertices, _column(columns, label), strict=True)
    del columns[label]
    return [str(vertex if is_missing(name) else name) for vertex, name in pairs]


def is_missing(value: Any) -> bool:
    if isinstance(value, str):
        return not value
    return value is None or (isinstance(value, float) and value != value)


def _column(columns: Columns, name: Hashable) -> list[Any]:
    if name not in columns:
        known = ", ".join(map(excerpt, columns)) or "none"
        raise ValueError(f"there is no attribute {name!r}; there are {known}")
    return columns[name]


def _from_mapping(source: Mapping[Any, Any], vertices: Sequence[Hashable]) -> Columns:
    if source and len(vertices) and not any(vertex in source for vertex in vertices):
        raise ValueError("no key of attributes is a vertex; pass {vertex: {attribute: value}}")
    rows = [source.get(vertex, {}) for vertex in vertices]
    if not all(isinstance(row, Mapping) for row in rows):
        raise TypeError("each vertex needs a dict of attributes: {vertex: {attribute: value}}")
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def _frame_columns(source: Any) -> Columns | None:
    if is_instance(source, "pandas", "Series"):
        source = source.to_frame("value" if source.name is None else source.name)
    if is_instance(source, "pandas", "DataFrame"):
        if source.columns.has_duplicates:
            raise ValueError("the frame of attributes has two columns of the same name")
        plain = source.astype(object).where(source.notna(), None)
        index = _INDEX if source.index.name in (None, *source.columns) else source.index.name
        return {index: source.index.tolist()} | {name: plain[name].tolist() for name in plain}
    if source is None or isinstance(source, Mapping | list | tuple):
        return None
    import narwhals

    frame = narwhals.from_native(source, eager_only=True, pass_through=True)
    return dict(frame.to_dict(as_series=False)) if isinstance(frame, narwhals.DataFrame) else None


def _joined(table: Columns, vertices: Sequence[Hashable], key: Hashable | None) -> Columns:
    """Match rows to vertices as text, since one file may hold 7 as a number and another not."""
    texts = _texts(vertices)
    known = set(texts)
    if key is None:
        key = _key_column(table, known)
    keys = _texts(_column(table, key))
    for text, count in Counter(keys).items():
        if count > 1 and text in known:
            raise ValueError(f"the attributes have {count} rows for the vertex {excerpt(text)}")
    rows = {text: row for row, text in enumerate(keys)}
    if isinstance(key, str) and key in known and key not in rows:
        raise ValueError(f"the attributes need a header, but begin with the vertex {excerpt(key)}")
    if known and known.isdisjoint(rows):
        raise ValueError(f"the column {key!r} of the attributes names no vertex of the graph")
    if (absent := known - rows.keys()) and rows.keys() - known:
        warn(
            f"the column {key!r} of the attributes lacks {len(absent):,} of the vertices, such as "
            f"{excerpt(min(absent))}, and has {excerpt(min(rows.keys() - known))}, which is none"
        )
    at = list(map(rows.get, texts))
    return {
        name: [None if row is None else column[row] for row in at]
        for name, column in table.items()
        if name not in (key, _INDEX)
    }


def _key_column(table: Columns, known: set[str]) -> Hashable:
    """Return the column that names the most vertices, of those with a usual name if any does."""
    matches = {name: len(known.intersection(_texts(column))) for name, column in table.items()}
    usual = [name for name in table if str(name).lower() in _USUAL_KEYS and matches[name]]
    most = max((matches[name] for name in usual or table), default=0)
    if not most and known:
        raise ValueError(
            f"no column of the attributes names a vertex, such as {excerpt(min(known))}"
        )
    best, *rivals = (name for name in usual or table if matches[name] == most)
    for rival in rivals:
        if known and _texts(table[rival]) != _texts(table[best]):
            raise ValueError(
                f"both {best!r} and {rival!r} could name the vertices; pass {option('key')}"
            )
    return rivals[0] if rivals and best == _INDEX else best


def _texts(values: Iterable[Any]) -> list[str]:
    # A frame makes floats of whole numbers as soon as one is missing.
    return [str(int(v) if isinstance(v, float) and v.is_integer() else v) for v in values]
