"""Recognises other libraries' objects without the cost of importing those libraries.

A module that nobody has imported cannot have made the object.
"""

from __future__ import annotations

import sys
from typing import Any


def is_instance(given: Any, module: str, name: str) -> bool:
    return isinstance(given, getattr(sys.modules.get(module), name, ()))


def is_masked_array(given: Any) -> bool:
    return is_instance(given, "numpy.ma", "MaskedArray")
