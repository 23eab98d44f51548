"""Long files are read and written in pieces, with the same outcome as if they were taken whole."""

import gzip
import io
import re
import tracemalloc
import warnings
from random import Random

import numpy as np
import pytest

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge._files.reading.numeric import _bare_pairs

ENDS = np.random.default_rng(0).integers(1000, 3000, (40_000, 2)).tolist()


def rows(form="{} {}\n"):
    return "".join(form.format(*pair) for pair in ENDS)


TEXTS = {
    "plain": rows(),
    "no last line feed": rows().rstrip(),
    "snap": "# Directed graph\n# FromNodeId\tToNodeId\n" + rows("{}\t{}\r\n"),
    "weights": "\ufeffsource,target,weight\n" + rows("{},{},0.5\n"),
    "columns turned": "target,source\n" + rows("{},{}\n"),
    "two sides": "% bip\n" + rows(),
    "counts first": "2000 40000\n" + rows(),
    "doubtful header": "0,1\n" + rows("{},{}\n") + "1,1000\n",
    "late large label": rows() + f"{2**40} 1\n",
    "late name": rows() + "Ann 1000\n",
    "late zero": rows() + "01000 1000\n",
    "late weight": rows() + "1 2 3\n",
    "late negative weight": rows("{} {} 2\n") + "1 2 -3\n",
    "late fault": rows() + "5\n",
}


def outcome(file):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            edges = vars(pjb.read_graph(file)._edges)
        except ValueError as error:
            return str(error)
    plain = {key: x.tolist() if isinstance(x, np.ndarray) else x for key, x in edges.items()}
    return plain, [str(warning.message) for warning in caught]


@pytest.mark.parametrize("kind", TEXTS)
def test_a_path_reads_like_an_open_file(tmp_path, kind):
    path = tmp_path / "edges.txt"
    path.write_bytes(TEXTS[kind].encode())
    with open(path, "rb") as file:
        assert outcome(path) == outcome(file)


@pytest.mark.parametrize("gap", [" ", "\t", ",", ";"])
@pytest.mark.parametrize(
    "label", [0, 10, 2**31, 9 * 10**18 - 1, 2**63 - 2, 2**63 - 1, 2**63, 2**64 + 1, 10**30]
)
@pytest.mark.parametrize("weighted", [False, True])
def test_a_late_label_of_any_size_is_exact(tmp_path, gap, label, weighted):
    path, end = tmp_path / "edges.txt", f"{gap}0.5\n" if weighted else "\n"
    path.write_text(rows(f"{{}}{gap}{{}}{end}") + f"1{gap}{label}{end}{label}{gap}2{end}")
    graph = pjb.read_graph(path)
    assert graph.nodes[-3:] == (1, label, 2)
    assert graph.number_of_edges() == len(ENDS) + 2


@pytest.mark.parametrize("delimiter", [" ", "\t", ",", "-"])
def test_bare_pairs_are_read_as_python_reads_them_or_not_at_all(delimiter):
    random, accepted = Random(0), 0
    cells = ["0", "7", "10", "305", "1234567"] * 6 + ["", "07", "00", "1 2", "-1", "1.0", "x"]
    gaps, ends = [delimiter] * 12 + ["", ";", 2 * delimiter], ["\n"] * 12 + ["", "\n\n"]
    gap = "[ \t]" if delimiter == " " else delimiter
    for _ in range(3000):
        text = "".join(map(random.choice, [cells, gaps, cells, ends] * random.randint(1, 3)))
        found = _bare_pairs(text, delimiter)
        is_bare = re.fullmatch(rf"((0|[1-9]\d*){gap}(0|[1-9]\d*)\n)+", text)
        if is_bare and max(numbers := list(map(int, re.findall(r"\d+", text)))) < 2**63 - 1:
            assert found.tolist() == numbers
            accepted += 1
        else:
            assert found is None, text
    assert accepted > 500


def test_packed_files_keep_their_guards(tmp_path):
    path, packed = tmp_path / "edges.gz", gzip.compress((rows() * 3).encode(), 1)
    path.write_bytes(packed)
    assert pjb.read_graph(path).number_of_edges() == 3 * len(ENDS)
    with pytest.raises(ValueError, match="holds more than 1,000,000 bytes"):
        pjb.read_graph(path, max_bytes=10**6)
    path.write_bytes(packed[:-100])
    with pytest.raises(ValueError, match="damaged or cut short"):
        pjb.read_graph(path)


def test_the_text_is_never_held_whole(tmp_path):
    path = tmp_path / "edges.txt"
    path.write_text(rows("{}" + " " * 200 + "{}\n"))
    pjb.read_graph(path)
    tracemalloc.start()
    try:
        pjb.read_graph(path)
        assert tracemalloc.get_traced_memory()[1] < path.stat().st_size
    finally:
        tracemalloc.stop()


def test_blocks_of_lines_join_up(tmp_path):
    edges, stream = [(u, v, 0.5) for u, v in ENDS], io.StringIO()
    for target in (stream, tmp_path / "edges.txt", tmp_path / "edges.gz"):
        pjb.write_graph(edges, target)
    unpacked = gzip.decompress((tmp_path / "edges.gz").read_bytes()).decode()
    texts = {stream.getvalue(), (tmp_path / "edges.txt").read_text(), unpacked}
    assert texts == {rows("{} {} 0.5\n")}
