"""Run this library and its peers on public graphs, and print Markdown tables."""

from __future__ import annotations

import argparse
import importlib
import pkgutil
from pathlib import Path

from . import suites
from .harness import Bench


def main() -> None:
    names = sorted(module.name for module in pkgutil.iter_modules(suites.__path__))
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds graphs/NAME.txt.gz")
    parser.add_argument("suites", nargs="*", help=f"some of {', '.join(names)}; by default all")
    parser.add_argument("--only", default="", help="a pattern for the 'job graph' rows to run")
    parser.add_argument("--repeats", type=int, default=9, help="the most timed runs of a contender")
    parser.add_argument("--threads", type=int, default=2, help="for those that can use several")
    parser.add_argument("--plots", type=Path, help="the folder for plots; by default none is drawn")
    arguments = parser.parse_args()
    if unknown := set(arguments.suites) - set(names):
        parser.error(f"no suite named {', '.join(sorted(unknown))}")
    if not (arguments.data / "graphs").is_dir():
        parser.error(f"{arguments.data} has no folder named graphs")
    bench = Bench(
        arguments.data, arguments.only, arguments.repeats, arguments.threads, arguments.plots
    )
    for name in arguments.suites or names:
        bench.section(name)
        importlib.import_module(f"{suites.__name__}.{name}").run(bench)


if __name__ == "__main__":
    main()
