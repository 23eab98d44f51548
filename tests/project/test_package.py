"""What importing the package loads, and what it offers."""

import pytest
from support import run_python

import pyjgrapht_bridge as pjb


def test_detecting_loads_no_unrelated_module():
    result = run_python("""
        import sys
        from pyjgrapht_bridge._cli import main
        main(["detect", "examples/friends.txt"])
        unrelated = "centrality", "drawing", "embedding", "measures", "generators", "xml_graphs"
        print([name for name in sys.modules if name.endswith(unrelated) and "pyjg" in name])
    """)
    assert result.stdout.splitlines()[-1] == "[]"


def test_a_plain_array_imports_no_masked_arrays():
    result = run_python("""
        import sys, numpy as np, pyjgrapht_bridge as pjb
        before = set(sys.modules)
        pjb.Graph(np.array([[0, 1], [1, 2]])), pjb.Graph.from_adjacency(np.eye(2))
        print("numpy.ma" in set(sys.modules) - before)
    """)
    assert result.stdout.strip() == "False"


@pytest.mark.parametrize(
    "names", ["dir(pjb)", "pjb.__all__", "exec('from pyjgrapht_bridge import *') or globals()"]
)
def test_names_loaded_on_demand_are_listed_from_the_start(names):
    result = run_python(f"import pyjgrapht_bridge as pjb; print(*({names}))")
    expected = {"detect", "leiden", "modularity", "lfr_graph", "Relief", "draw_communities"}
    assert expected <= set(result.stdout.split())


def test_every_listed_name_is_ours_and_an_unknown_one_is_an_attribute_error():
    assert all(getattr(pjb, name).__module__.startswith(pjb.__name__) for name in pjb.__all__)
    with pytest.raises(AttributeError, match="no attribute 'lieden'"):
        _ = pjb.lieden
