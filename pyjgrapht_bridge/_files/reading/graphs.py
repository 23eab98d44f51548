"""Reads a graph in any format."""

from __future__ import annotations

from importlib import import_module
from typing import Literal

from ..._core import checks
from ..._core.graph import Graph
from .delimiters import checked_delimiter
from .detection import graph_format
from .options import Options
from .records import Records
from .source import Readable, Source, load

# Each format's module and function. Importing them all would slow every start.
_READERS = {
    "edgelist": ("edge_list", "read_edge_list"),
    "csv": ("edge_list", "read_edge_list"),
    "adjlist": ("adjacency", "read_adjacency_list"),
    "gml": ("gml", "read_gml"),
    "graphml": ("xml_graphs", "read_xml"),
    "gexf": ("xml_graphs", "read_xml"),
    "pajek": ("pajek", "read_pajek"),
    "dot": ("dot", "read_dot"),
    "mtx": ("matrix_market", "read_matrix_market"),
    "metis": ("adjacency", "read_metis"),
    "dimacs": ("dimacs", "read_dimacs"),
    "json": ("node_link", "read_node_link"),
}


def read_records(format: str, source: Source, options: Options) -> Records:
    module, function = _READERS[format]
    records: Records = getattr(import_module(f".{module}", __package__), function)(source, options)
    return records


def read_graph(
    path: Readable,
    *,
    format: Literal[
        "edgelist", "csv", "adjlist", "gml", "graphml", "gexf",
        "pajek", "dot", "mtx", "metis", "dimacs", "json",
    ] | None = None,
    directed: bool | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: Literal[".", ","] | None = None,
    comments: str | None = None,
    skip_lines: int = 0,
    source_column: str | None = None,
    target_column: str | None = None,
    weight_column: str | None = None,
    text_labels: bool = False,
    use_ids: bool = False,
    encoding: str | None = None,
    max_bytes: int | None = None,
    max_nodes: int = Options.max_nodes,
) -> Graph:  # fmt: skip
    """Read a graph from a file, working out its format, compression, encoding and layout.

    Options are needed only where a message asks for one. Every record in the file is an edge, so
    a repeated one is a parallel edge; only adjacency lists and METIS list an edge twice. Values
    that cannot be weights are an error only once a method reads weights.

    Parameters
    ----------
    path : path, "-" or open file
        "-" is standard input. It may be compressed with gzip, bzip2 or xz.
    format : str, optional
        The file's format, by default detected. edgelist and csv both cover SNAP, KONECT and TSV.
    directed : bool, optional
        Whether edges have a direction. By default they have if the file says so.
    header : bool, optional
        Whether the first row of an edge list names the columns. By default detected.
    delimiter : str, optional
        The character between columns, or "tab" or "space". By default detected.
    decimal : str, optional
        The decimal mark of the weights. By default detected.
    comments : str, optional
        The characters that start a comment line in a list; by default # and the percent sign.
    skip_lines : int
        The number of lines to ignore at the top.
    source_column : str, optional
        The column where edges start, by name or by number from 1.
    target_column : str, optional
        The column where edges end, by name or by number from 1.
    weight_column : str, optional
        The column or edge attribute with the weights. By default "weight" or "value", or the third
        column where there is no header.
    text_labels : bool
        Keep labels as text even if all are integers.
    use_ids : bool
        Label vertices by their serial numbers even if the file also names them.
    encoding : str, optional
        The text's encoding, such as cp1251. By default what the file marks, or else UTF-8.
    max_bytes : int, optional
        Refuse more text than this. By default 1 GiB, and less if it is implausibly well compressed.
    max_nodes : int
        Refuse a file that declares more vertices than this.

    Raises
    ------
    ValueError
        If the file is malformed, ambiguous or too large. The message names the file and the line.

    Examples
    --------
    >>> import io
    >>> g = read_graph(io.StringIO("Target;Source;Weight\\nBob;Ann Lee;1,5\\n"))
    >>> list(g.to_networkx().edges(data="weight"))
    [('Ann Lee', 'Bob', 1.5)]
    """
    if format is not None:
        checks.choice("format", format, _READERS)
    source_name, target_name, weight_name = (
        None if column is None else str(column)
        for column in (source_column, target_column, weight_column)
    )
    options = Options(
        directed=None if directed is None else bool(directed),
        header=_checked_header(header),
        delimiter=None if delimiter is None else checked_delimiter(delimiter),
        decimal=None if decimal is None else checks.choice("decimal", decimal, (".", ",")),
        comments=comments,
        source_column=source_name,
        target_column=target_name,
        weight_column=weight_name,
        text_labels=text_labels,
        use_ids=use_ids,
        max_nodes=min(checks.limit("max_nodes", max_nodes), checks.INT_MAX),
    )
    source = _skipping(load(path, encoding, max_bytes), checks.integer("skip_lines", skip_lines))
    is_table = header is not None or delimiter or source_name or target_name
    chosen = format or graph_format(source, bool(is_table))
    return Graph(read_records(chosen, source, options).edge_list())


def _checked_header(header: object) -> bool | None:
    # To pandas, header=0 means that there is one.
    if header is None or isinstance(header, bool):
        return header
    raise TypeError(f"header must be True, False or None, not {header!r}")


def _skipping(source: Source, count: int) -> Source:
    """Blank the first lines, so that the others keep their numbers."""
    if not count:
        return source
    *skipped, rest = source.text.split("\n", count)
    return Source(source.name, "\n" * len(skipped) + rest)
