"""The JVM as a guest in someone's program. Each case needs a process of its own."""

import os
import signal
import subprocess
import sys
import zipfile

import pytest
from support import ROOT, run_python

from pyjgrapht_bridge._core import jvm, jvm_options, runtime

PRELUDE = """
import os, signal, sys, threading, time
import pyjgrapht_bridge as pjb

def works():
    bow_tie = [(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]
    return pjb.overlapping_clustering(bow_tie) == [{1, 2, 3}, {3, 4, 5}]

def java_threads():
    import jpype
    return [str(t.getName()) for t in jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()]
"""

# Each would take far longer than the moment at which it is interrupted.
LONG_CALLS = """
big, truth = pjb.lfr_graph(150_000, mu=0.5)
mid, small = pjb.lfr_graph(12_000, mu=0.5)[0], pjb.lfr_graph(1500, mu=0.5)[0]
dense = pjb.Graph([(u, v) for u in range(90) for v in range(u) if u // 3 != v // 3])
crown = pjb.Graph([(u, -v) for u in range(1, 40) for v in range(1, 40) if u != v])
calls = {
    "auto": lambda: [pjb.auto(big) for _ in range(99)],
    "leiden": lambda: pjb.leiden(big, iterations=999),
    "louvain": lambda: [pjb.louvain(big) for _ in range(99)],
    "infomap": lambda: pjb.infomap(big, trials=99),
    "label_propagation": lambda: [pjb.label_propagation(big) for _ in range(999)],
    "copra": lambda: [pjb.copra(big, v=8) for _ in range(99)],
    "slpa": lambda: [pjb.slpa(big, rounds=100) for _ in range(99)],
    "ego_splitting": lambda: [pjb.ego_splitting(big) for _ in range(999)],
    "persona_graph": lambda: [pjb.persona_graph(big) for _ in range(999)],
    "link_likelihood": lambda: pjb.link_likelihood(big, k=100, trials=9999),
    "lfm": lambda: pjb.lfm(big, alpha=0.3, max_steps=1e15),
    "link_communities": lambda: pjb.link_communities(big, kind="E1", max_steps=1e15),
    "overlapping_clustering": lambda: pjb.overlapping_clustering(big, radius=3, max_members=1e15),
    "clique_percolation": lambda: pjb.clique_percolation(dense, k=20, max_stored=1e9),
    "biclique_percolation": lambda: pjb.biclique_percolation(crown, max_stored=1e9),
    "eagle": lambda: pjb.eagle(big, min_clique=2, max_work=1e18),
    "plexes": lambda: pjb.plexes(dense, min_size=55, max_stored=1e9),
    "greedy_modularity": lambda: pjb.greedy_modularity(big),
    "girvan_newman": lambda: pjb.girvan_newman(small, max_work=1e18),
    "conga": lambda: pjb.conga(mid, horizon=3, max_work=1e18),
    "walktrap": lambda: pjb.walktrap(mid, max_entries=1e10),
    "kirchhoff": lambda: pjb.kirchhoff(big, trials=999),
    "l_shell": lambda: [pjb.l_shell(mid) for _ in range(99)],
    "distance_quality_clustering": lambda: pjb.distance_quality_clustering(mid, max_work=1e18),
    "betweenness": lambda: pjb.betweenness_centrality(big),
    "closeness": lambda: pjb.closeness_centrality(big),
    "load": lambda: pjb.load_centrality(big),
    "hyperbolic_load": lambda: pjb.hyperbolic_load_centrality(big),
    "stability": lambda: pjb.stability(big, truth, steps=99),
}
"""


def succeeds(code, **options):
    done = run_python(PRELUDE + code, **options)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_ctrl_c_stops_every_long_algorithm_within_a_second():
    check = """
assert set(pjb.methods()) <= set(calls)
sent = []
def press():
    sent.append(time.monotonic())
    os.kill(os.getpid(), signal.SIGINT)
for name, call in calls.items():
    threading.Timer(0.6, press).start()
    try:
        call()
        sys.exit(f"{name} was not interrupted")
    except KeyboardInterrupt:
        assert time.monotonic() - sent[-1] < 1, name
    assert works()
    deadline = time.monotonic() + 10
    while "pyjgrapht-worker" in java_threads():
        assert time.monotonic() < deadline, name
"""
    succeeds(LONG_CALLS + check, timeout=300)


def test_ctrl_c_does_not_wait_for_java_code_between_checkpoints():
    succeeds("""
from pyjgrapht_bridge._core import calls, jvm
assert works()
def stretch(execution):
    os.kill(os.getpid(), signal.SIGINT)
    jvm.java_class("java.lang.Thread").sleep(3_600_000)
try:
    calls.run_java(stretch)
    sys.exit("not interrupted")
except KeyboardInterrupt:
    assert works()
""")


def test_a_wrapped_lack_of_heap_is_a_memory_error():
    with pytest.raises(MemoryError, match="PYJGRAPHT_MEMORY"), jvm.translated_errors():
        cause = jvm.java_class("java.lang.OutOfMemoryError")()
        raise jvm.java_class("java.lang.InternalError")(cause)


def test_a_jupyter_kernel_survives_an_interrupt(tmp_path):
    from jupyter_client import KernelManager

    manager = KernelManager(transport="ipc", ip=str(tmp_path / "kernel"))
    manager.start_kernel(cwd=str(ROOT))
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(60)
        job = "pjb.betweenness_centrality(pjb.lfr_graph(90_000)[0], progress=print)"
        client.execute(PRELUDE + job, stop_on_error=False)
        while client.get_iopub_msg(timeout=60)["msg_type"] != "stream":
            pass
        manager.interrupt_kernel()
        while (reply := client.get_shell_msg(timeout=30))["msg_type"] != "execute_reply":
            pass
        assert reply["content"]["ename"] == "KeyboardInterrupt"
        assert client.execute("assert works()", reply=True, timeout=30)["content"]["status"] == "ok"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_sigterm_ends_a_busy_process_in_the_ordinary_way():
    job = "pjb.betweenness_centrality(pjb.lfr_graph(90_000)[0], progress=print)"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-uc", PRELUDE + job], cwd=ROOT, **pipes) as process:
        process.stdout.readline()
        process.terminate()
        assert (process.wait(30), process.stderr.read()) == (-signal.SIGTERM, b"")


def test_the_programs_own_signal_handlers_stay():
    succeeds("""
seen = []
for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
    signal.signal(number, lambda number, frame: seen.append(number))
assert works()
for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
    signal.raise_signal(number)
assert len(seen) == 3 and works()
""")


def test_native_code_keeps_its_stack():
    succeeds("""
assert works()
import numpy
assert numpy.allclose(numpy.linalg.inv(2 * numpy.eye(400)), numpy.eye(400) / 2)
""")


def test_eight_threads_make_their_first_calls_at_once_and_the_process_exits():
    succeeds("""
from concurrent.futures import ThreadPoolExecutor
barrier = threading.Barrier(8)
with ThreadPoolExecutor(8) as pool:
    assert all(pool.map(lambda _: (barrier.wait(), works())[1], range(8)))
""")


def test_the_process_exits_while_a_daemon_thread_computes():
    succeeds("""
busy = threading.Event()
def job():
    pjb.betweenness_centrality(pjb.lfr_graph(90_000)[0], progress=lambda *_: busy.set())
threading.Thread(target=job, daemon=True).start()
busy.wait()
""")


def test_spawned_children_work_and_forked_ones_explain():
    succeeds("""
import multiprocessing, warnings
warnings.simplefilter("ignore", DeprecationWarning)
graph = pjb.Graph([(1, 2), (3, 4)])
with multiprocessing.get_context("fork").Pool(1) as early:
    assert early.apply(pjb.louvain, [graph]) == pjb.louvain(graph) == [{1, 2}, {3, 4}]
with multiprocessing.get_context("spawn").Pool(1) as pool:
    assert pool.apply(pjb.louvain, [graph]) == [{1, 2}, {3, 4}]
with multiprocessing.get_context("fork").Pool(1) as late:
    error = []
    late.apply_async(pjb.louvain, [graph], error_callback=error.append).wait(30)
    assert "spawn" in str(error[0])
""")


def test_a_bare_fork_ends_by_itself():
    succeeds("""
import warnings
warnings.simplefilter("ignore", DeprecationWarning)
graph = pjb.Graph([(1, 2)])
graph.java
if (child := os.fork()) == 0:
    try:
        pjb.louvain(graph)
    except RuntimeError:
        signal.alarm(20)
        sys.exit(7)
assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7 and works()
""")


def start_foreign_jvm(class_path=()):
    return f"""
import jpype
jpype.startJVM("--enable-native-access=ALL-UNNAMED", jvmpath={str(runtime.find_jvm_library())!r},
               classpath={list(map(str, class_path))})
"""


def test_a_jvm_that_another_library_started_is_used():
    succeeds(start_foreign_jvm() + "assert works()")
    succeeds(start_foreign_jvm(jvm.bundled_jars()[:3]) + "assert works()")


def test_too_old_a_running_jvm_is_explained():
    pretend = 'jpype.JClass("java.lang.System").setProperty("java.specification.version", "1.8")\n'
    done = run_python(PRELUDE + start_foreign_jvm() + pretend + "works()")
    assert "has started Java 1.8, and Java 17 or later is needed" in done.stderr


def test_a_clashing_jgrapht_is_explained(tmp_path):
    (ours,) = (jar for jar in jvm.bundled_jars() if jar.name.startswith("jgrapht-core"))
    with zipfile.ZipFile(ours) as source, zipfile.ZipFile(tmp_path / "old.jar", "w") as old:
        old.writestr("org/jgrapht/Graph.class", source.read("org/jgrapht/Graph.class"))
    done = run_python(PRELUDE + start_foreign_jvm([tmp_path / "old.jar"]) + "works()")
    assert "older JGraphT on its class path" in done.stderr and "old.jar" in done.stderr


def test_too_old_a_java_home_is_passed_over_unless_chosen(tmp_path):
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    (tmp_path / "lib" / "server").mkdir(parents=True)
    (tmp_path / "lib" / "server" / "libjvm.so").touch()
    succeeds("assert works()", env={"JAVA_HOME": str(tmp_path), "PATH": os.devnull})
    done = run_python(PRELUDE + "works()", env={"PYJGRAPHT_JAVA_HOME": str(tmp_path)})
    assert "not the home of Java 17 or later" in done.stderr


@pytest.mark.parametrize("files", [[], ["modules", "libjava.so", "libjimage.so"]])
def test_a_java_home_that_cannot_be_loaded_is_passed_over_unless_chosen(tmp_path, files):
    (tmp_path / "release").write_text('JAVA_VERSION="21.0.2"\n')
    (tmp_path / "lib" / "server").mkdir(parents=True)
    for name in ("server/libjvm.so", *files):
        (tmp_path / "lib" / name).write_text("made for another processor")
    succeeds("assert works()", env={"JAVA_HOME": str(tmp_path), "PATH": os.devnull})
    done = run_python(PRELUDE + "works()", env={"PYJGRAPHT_JAVA_HOME": str(tmp_path)})
    assert f"{tmp_path} cannot be loaded" in done.stderr


@pytest.mark.parametrize(
    ("platform", "text", "options"),
    [
        ("win32", r"-Dtmp=C:\new\tmp\ -Xlog:gc", ["-Dtmp=C:\\new\\tmp\\", "-Xlog:gc"]),
        ("win32", r'-Da="C:\My Files\" -Db=\\host\x#1', ["-Da=C:\\My Files\\", r"-Db=\\host\x#1"]),
        ("win32", r"-Da=C:\Users\O'Neil", [r"-Da=C:\Users\O'Neil"]),
        ("linux", r"-Da=C:\new '-Db=x y'", [r"-Da=C:\new", "-Db=x y"]),
        ("linux", r"-Da=x\ y -Db=\"", ["-Da=x y", '-Db="']),
    ],
)
def test_options_keep_the_backslashes_of_paths(monkeypatch, platform, text, options):
    monkeypatch.setattr(sys, "platform", platform)
    assert jvm_options.split_options(text) == options


@pytest.mark.parametrize(
    ("code", "env"),
    [
        ("pjb.configure_jvm(memory='96m', options=['-Dx=y'])", {"PYJGRAPHT_MEMORY": "1g"}),
        ("", {"PYJGRAPHT_MEMORY": "96m", "PYJGRAPHT_JVM_OPTIONS": "-Dx=y -XX:+UseSerialGC"}),
    ],
)
def test_heap_and_options_are_set_and_a_full_heap_is_survived(code, env):
    check = """
try:
    pjb.friendship_groups([(0, v) for v in range(1, 9000)], radius=2)
except MemoryError as error:
    print(error)
assert works()
import jpype
assert jpype.JClass("java.lang.System").getProperty("x") == "y"
try:
    pjb.configure_jvm(memory="1g")
except RuntimeError as error:
    print(error)
"""
    printed = succeeds(code + check, env=env)
    assert "configure_jvm(memory=" in printed and "already running" in printed


@pytest.mark.parametrize(
    ("options", "least", "most"),
    [("", 96, 96), ("-Xms1g", 96, 96), ("-Xmn200m", 200, 200), ("-Xmx150m", 40, 60)],
)
def test_the_young_generation_is_small_unless_the_user_sizes_it(options, least, most):
    code = """
assert works()
import jpype
kind = jpype.JClass("com.sun.management.HotSpotDiagnosticMXBean")
flags = jpype.JClass("java.lang.management.ManagementFactory").getPlatformMXBean(kind)
print(flags.getVMOption("MaxNewSize").getValue())
"""
    printed = succeeds(code, env={"PYJGRAPHT_JVM_OPTIONS": options})
    assert least <= int(printed) >> 20 <= most


def test_ten_thousand_calls_leak_nothing():
    check = """
import gc, jpype
edges = [(v, (v * 7 + 1) % 600) for v in range(600)]
def usage(calls):
    for _ in range(calls):
        pjb.overlapping_clustering(edges, threads=2)
    gc.collect()
    jpype.JClass("java.lang.System").gc()
    java = jpype.JClass("java.lang.Runtime").getRuntime()
    return java.totalMemory() - java.freeMemory(), len(java_threads()) + threading.active_count()
import numpy
edges = numpy.array(edges)
(heap, threads), (later_heap, later_threads) = usage(200), usage(10_000)
assert later_heap < heap + 2_000_000 and later_threads <= threads + 1, (heap, later_heap)
"""
    succeeds(check, env={"PYJGRAPHT_MEMORY": "64m"})


@pytest.mark.parametrize("kernel", jvm_options._KERNELS)
def test_the_compiler_options_name_methods_that_exist(kernel):
    owner, method = kernel.partition("(")[0].split("::")
    names = {str(each.getName()) for each in jvm.java_class(owner).class_.getDeclaredMethods()}
    assert method in names | {"*"}
