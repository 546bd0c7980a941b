"""Times spandb, and OpenSees beside it. Started by run.sh: bench.py BUILD_FOLDER [PART]..."""

import os
import shutil
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from contextlib import closing
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1])
REPEATS = 3

# The sampled ranges move the geometry, so that every case builds its model anew, as the peer does.
Workload = namedtuple("Workload", "name ranges cases peer_cases tolerance least goal")
WORKLOADS = [
    Workload("ribbon_3d", ["sag=2.3..2.6", "thickness=0.19..0.21"], 1500, 30, 0.03, 5, 20),
    Workload("moment_curvature", ["depth=3.4..3.6", "axial=15000..17000"], 10000, 30, 0.01, 5, 30),
    Workload("erection", ["sag=62..66", "girder_weight=90..100"], 3000, 5, 1e-5, 20, 100),
    Workload("time_history", ["span=49..51", "peak=3.8..4.2"], 100, 1, 1e-3, 20, 200),
]
Cost = namedtuple("Cost", "wall cpu megabytes")


def measure(*words):
    """CPU time counts the workers. Memory is the largest process's; GNU time gives it without Python's own."""
    started = time.perf_counter()
    command = ["time", "--format=%M", *map(str, words)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as child:
        errors = child.stderr.read()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0:
        sys.exit(f"{' '.join(command[2:])} failed:\n{errors}")
    return Cost(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, int(errors.split()[-1]) / 1024)


def spandb(*words):
    return measure(BUILD / "spandb", *words)


def new_database(model):
    for old in Path().glob("*.db*"):
        old.unlink()
    spandb("new", "b.db")
    script = HERE / f"{model}.sql"
    spandb("load", "b.db", *([script] if script.exists() else ["--example", model]))


def rows(sql):
    with closing(sqlite3.connect("b.db")) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(sql)]


def table(title, *header):
    print(f"\n{title}\n")
    line(*header)
    line(*(["---"] + ["---:"] * (len(header) - 1)))


def line(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def median_cost(costs):
    return Cost(*(statistics.median(values) for values in zip(*costs, strict=True)))


def sample(workload, cases):
    new_database(workload.name)
    spandb("sweep", "b.db", workload.name, "--name", "s", "--keep", "summary", "--lhs", cases, *workload.ranges)


def sweep_and_run(workload, jobs, cases):
    sample(workload, cases)
    return spandb("run", "b.db", "-j", jobs)


def run_apart(workload, cases):
    sample(workload, cases // 2)
    shutil.copy("b.db", "c.db")
    return measure("sh", "-c", '"$0" run b.db -j 1 & "$0" run c.db -j 1 && wait $!', BUILD / "spandb")


def time_peer(peer, workload):
    """Its CPU seconds on each of our first cases, and the largest difference from our answers."""
    seconds, worst = [], 0
    for case in rows(f"SELECT * FROM s ORDER BY case_id LIMIT {workload.peer_cases}"):
        solve = getattr(peer, workload.name)(case)
        started = time.process_time()
        answers = solve()
        seconds.append(time.process_time() - started)
        for name, theirs in answers.items():
            difference = abs(case[name] / theirs - 1)
            if not difference <= workload.tolerance:
                sys.exit(f"{workload.name}, case {case['case_id']}: {name} is {case[name]}, and {theirs} in OpenSees")
            worst = max(worst, difference)
    return seconds, worst


def solvers():
    try:
        import peer
    except (ImportError, RuntimeError) as error:
        peer = None
        print(f"\nOpenSeesPy could not be installed or loaded ({error}), so these are our times alone.")
    against = f", beside OpenSees {peer.ops.version()}" if peer else ""
    table(f"CPU time a case{against}:", "Workload", "spandb (ms)", "OpenSees (ms)", "Ratio", "At least", "Goal",
          "Largest difference")
    for workload in WORKLOADS:
        ours, theirs, worst = [], [], 0
        for _ in range(REPEATS):  # in turns, since a shared machine drifts
            ours.append(sweep_and_run(workload, 1, workload.cases).cpu / workload.cases)
            if peer:
                seconds, worst = time_peer(peer, workload)
                theirs += seconds
        ours = statistics.median(ours)
        if peer:
            theirs = statistics.median(theirs)
            line(f"`{workload.name}`", f"{1e3 * ours:.3g}", f"{1e3 * theirs:.4g}", f"{theirs / ours:.1f}",
                 workload.least, workload.goal, f"{worst:.1e}")
        else:
            line(f"`{workload.name}`", f"{1e3 * ours:.3g}", *5 * [""])


def stays(millions):
    new_database("concrete_stay")
    grid = [f"length=20:{20 + 100 * millions - 1}:1", "tension=3000:7950:50", "tension_change=-990:990:20"]
    return spandb("sweep", "b.db", "concrete_stay", "--name", "s", *grid), spandb("run", "b.db")


def runner():
    sweeps, runs, floors = [], [], []
    for _ in range(2 * REPEATS - 1):
        sweep, run = stays(1)
        sweeps.append(sweep)
        runs.append(run)
        floors.append(measure(BUILD / "tests" / "sqlite_floor", "b.db", "s", "floor.db", 10**6))
    sweep, run, floor = map(median_cost, (sweeps, runs, floors))
    table("A million `concrete_stay` cases:", "", "Elapsed (s)", "CPU (s)")
    for name, cost in (("`sweep`", sweep), ("`run`", run), ("SQLite writing the rows once", floor)):
        line(name, f"{cost.wall:.2f}", f"{cost.cpu:.2f}")
    line("Ratio (at most 4, goal 1.5)", f"{(sweep.wall + run.wall) / floor.wall:.2f}",
         f"{(sweep.cpu + run.cpu) / floor.cpu:.2f}")

    ribbon, turns = WORKLOADS[0], []
    for _ in range(2 * REPEATS + 1):
        turns.append([sweep_and_run(ribbon, 1, 6000), sweep_and_run(ribbon, 2, 6000), run_apart(ribbon, 6000)])
    table("6,000 `ribbon_3d` cases:", "", "Elapsed (s)", "CPU (s)", "Speed-up (at least 1.8)")
    for k, name in enumerate(("One worker", "Two workers", "Two programs on two files: what the machine allows")):
        cost = median_cost(turn[k] for turn in turns)
        speed_up = statistics.median(turn[0].wall / turn[k].wall for turn in turns)
        line(name, f"{cost.wall:.2f}", f"{cost.cpu:.2f}", f"{speed_up:.2f}")


def scale():
    table("`concrete_stay` at scale:", "Cases", "`sweep` + `run` (µs a case)", "Largest process (MB)", "`status` (ms)",
          "`run` of one more case (ms)", "File (MB)")
    for millions in (1, 10):
        sweep, run = stays(millions)
        status = spandb("status", "b.db")
        spandb("sweep", "b.db", "concrete_stay", "--name", "s", "length=1")
        resumed = spandb("run", "b.db")
        line(f"{millions} million", f"{(sweep.wall + run.wall) / millions:.2f}",
             f"{max(sweep.megabytes, run.megabytes):.0f}", f"{1e3 * status.wall:.0f}", f"{1e3 * resumed.wall:.0f}",
             f"{Path('b.db').stat().st_size / 1e6:.0f}")


def growth():
    def one_case(settings):
        new_database("growth")
        spandb("sweep", "b.db", "growth", "--name", "s", "--keep", "summary", *settings)
        return spandb("run", "b.db", "-j", 1)

    table("One staged, creeping viaduct (ten times the size may cost 15 times):", "Grown", "From", "To", "CPU (s)",
          "Times", "Memory (MB)", "Times")
    for name, shown, values, others in (("element_count", "element_count", (500, 5000), []),
                                        ("stage_count", "stage_count", (5, 50), ["element_count=1000"]),
                                        ("time_step_fineness", "time_step_count", (1, 13.4), ["element_count=1000"])):
        costs, sizes = ([], []), ["", ""]
        for turn in range(2 * (2 * REPEATS + 1)):
            costs[turn % 2].append(one_case([f"{name}={values[turn % 2]}", *others]))
            sizes[turn % 2] = f"{rows(f'SELECT {shown} FROM s')[0][shown]:.0f}"
        before, after = map(median_cost, costs)
        line(f"`{shown}`", *sizes, f"{before.cpu:.2f} to {after.cpu:.2f}", f"{after.cpu / before.cpu:.1f}",
             f"{before.megabytes:.0f} to {after.megabytes:.0f}", f"{after.megabytes / before.megabytes:.1f}")


def main():
    parts = {part.__name__: part for part in (solvers, runner, scale, growth)}
    chosen = sys.argv[2:] or parts
    if not set(chosen) <= set(parts):
        sys.exit(f"the parts are: {', '.join(parts)}")
    models = [text.split(":")[1].strip() for text in open("/proc/cpuinfo") if text.startswith("model name")]
    print(f"{os.cpu_count()} cores of {models[0] if models else 'an unknown processor'}; load {os.getloadavg()[0]:.1f}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in chosen:
            parts[name]()


main()
