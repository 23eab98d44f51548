"""The fast way through the commonest large file: rows of two integers and perhaps a weight."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..._core.arrays import Floats
from ..._core.checks import INT_MAX
from .rows import SPACES

_GAP, _ZERO, _DIGIT, _FLOAT_SIGN, _OTHER = range(5)
# Numbers of so many digits fit 64 bits, unless they start with a nine.
_MOST_DIGITS = 19
# The checks take many times the memory of the text that they look at.
PIECE_CHARACTERS = 2**18


def pieces_of(text: str, start: int) -> Iterator[str]:
    """Cut a text at the ends of lines."""
    while start < len(text):
        end = text.find("\n", start + PIECE_CHARACTERS) + 1 or len(text)
        yield text[start:end]
        start = end


def numeric_rows(
    pieces: Iterable[str], delimiter: str, width: int
) -> tuple[Any, Floats | None] | None:
    """Return the ends of all edges in one array and the weights, or None at the least doubt.

    >>> numeric_rows(["7 8 0.5\\n"], " ", 3)[1], numeric_rows(["007 8\\n"], " ", 2)
    (array([0.5]), None)
    """
    ends, weights = array("i"), array("d")
    for piece in pieces:
        if piece.isspace():
            continue
        if (rows := _parsed(piece, delimiter, width)) is None:
            return None
        if ends.typecode == "i" and rows["ends"].max() > INT_MAX:
            ends = array("q", ends)
        ends.frombytes(rows["ends"].astype(ends.typecode).tobytes())
        if width == 3:
            if not (np.isfinite(rows["weight"]) & (rows["weight"] >= 0)).all():
                return None
            weights.frombytes(rows["weight"].tobytes())
    return np.frombuffer(ends, ends.typecode), np.frombuffer(weights) if width == 3 else None


def _parsed(text: str, delimiter: str, width: int) -> Any:
    if not (text.isascii() and delimiter.isascii()):
        return None
    fields: list[Any] = [("ends", np.int64, 2), ("weight", np.float64)]
    if width == 2 and (ends := _bare_pairs(text, delimiter)) is not None:
        return ends.view(fields[:1])
    if not _has_plain_labels(text, delimiter, width):
        return None
    separator = None if delimiter == SPACES else delimiter
    try:
        return np.loadtxt(text.split("\n"), fields[: width - 1], delimiter=separator, ndmin=1)
    except (ValueError, OverflowError):
        return None


def _bare_pairs(text: str, delimiter: str) -> Any:
    """Return the numbers if each line is two of them with one character between, or else None."""
    data = f"\n{text}".encode()
    gaps = data.translate(None, b"0123456789")
    allowed = (b" ", b"\t") if delimiter == SPACES else (delimiter.encode(),)
    gap, lines = gaps[1:2], len(gaps) // 2
    if gap not in allowed or gaps != b"\n" + (gap + b"\n") * lines or not text.endswith("\n"):
        return None
    codes = np.frombuffer(data.replace(gap, b" "), np.uint8)
    is_digit = codes >= ord("0")
    has_empty_cell = not (is_digit[:-1] | is_digit[1:]).all()
    if has_empty_cell or (~is_digit[:-2] & (codes[1:-1] == ord("0")) & is_digit[2:]).any():
        return None
    ends = np.fromstring(codes.tobytes(), np.int64, sep=" ")
    # A number that is too large comes out as the largest there is.
    return ends if ends.max() < np.iinfo(np.int64).max else None


def _has_plain_labels(text: str, delimiter: str, width: int) -> bool:
    """Tell whether the first two columns hold only numbers of 64 bits, without leading zeros."""
    table = bytearray([_OTHER]) * 256
    kinds_of = {"0": _ZERO, "123456789": _DIGIT, ".eE+-": _FLOAT_SIGN, f" \t\n{delimiter}": _GAP}
    for characters, kind in kinds_of.items():
        for code in characters.encode():
            table[code] = kind
    data = f"\n{text}\n".encode()
    translated = data.translate(table)
    if bytes([_OTHER]) in translated:
        return False
    kinds = np.frombuffer(translated, np.uint8)
    is_gap = kinds == _GAP
    starts = np.flatnonzero(is_gap[:-1] & ~is_gap[1:]) + 1
    zeros = starts[kinds[starts] == _ZERO]
    # Early versions of numpy read a number that is too large as some other number.
    lengths = np.flatnonzero(~is_gap[:-1] & is_gap[1:]) + 1 - starts
    too_large = starts[lengths + (np.frombuffer(data, np.uint8)[starts] == ord("9")) > _MOST_DIGITS]
    suspects = np.r_[zeros[~is_gap[zeros + 1]], too_large, np.flatnonzero(kinds == _FLOAT_SIGN)]
    return bool(((np.searchsorted(starts, suspects, "right") - 1) % width == 2).all())
