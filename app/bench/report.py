"""Runs the app and the floor in turn, and prints their medians and ratios. It needs an X display."""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BUILD = Path(sys.argv[1])
ROUNDS = 5


def run(program, *arguments):
    started = time.monotonic()
    child = subprocess.Popen([BUILD / program, *arguments], stdout=subprocess.PIPE, text=True)
    figures = {name: float(value) for name, value in map(str.split, child.stdout)}
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{program} failed")
    return {**figures, "first_frame": figures.get("first_frame_at", started) - started, "memory": usage.ru_maxrss / 1024}


def medians(commands):
    """Takes turns, so that a slow spell of the machine hits all alike. The first turn fills caches."""
    results = [[run(*command) for command in commands] for _ in range(ROUNDS + 1)][1:]
    return [{name: statistics.median(r[name] for r in runs) for name in runs[0]} for runs in zip(*results)]


def write_hills(path, triangles):
    """Hills that a sheet of water cuts through."""
    n = round(math.sqrt(triangles / 2))
    with open(path, "w") as obj:
        for j in range(n + 1):
            for i in range(n + 1):
                x, z = 10 * i / n, 10 * j / n
                obj.write(f"v {x:.5f} {0.4 * math.sin(2.3 * x) * math.cos(2.8 * z):.5f} {-z:.5f}\n")
        obj.write("o hills\n")
        for a in (j * (n + 1) + i + 1 for j in range(n) for i in range(n)):
            obj.write(f"f {a} {a + 1} {a + n + 2}\nf {a} {a + n + 2} {a + n + 1}\n")
        obj.write("v 0 0 0\nv 10 0 0\nv 10 0 -10\nv 0 0 -10\no water\nf -4 -3 -2 -1\n")


def row(title, ours, theirs, unit):
    factor = 1000 if unit == "ms" else 1
    print(f"{title:44} {ours * factor:8.1f} {unit} {theirs * factor:8.1f} {unit} {ours / theirs:6.2f}x", flush=True)


def window():
    floor, explore, depth = medians([["bench-floor"], ["bench-window", "explore"], ["bench-window", "depth"]])
    print(f"{'':44} {'app':>11} {'floor':>11}")
    row("A frame while fov moves, Explore", explore["frame"], floor["frame"], "ms")
    row("A frame while fov moves, Depth", depth["frame"], floor["frame"], "ms")
    row("From start to the first frame", explore["first_frame"], floor["first_frame"], "ms")
    row("Peak memory, Explore", explore["memory"], floor["memory"], "MB")
    row("Peak memory, Depth", depth["memory"], floor["memory"], "MB")
    print(f"Views drawn while pointing at controls: {explore['views_drawn_while_pointing']:.0f}")
    print(f"Idle: {100 * max(explore['idle_share'], depth['idle_share']):.2f}% of a core")


def models():
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, "small.obj"), Path(folder, "large.obj")]
        write_hills(paths[0], 100_000)
        write_hills(paths[1], 1_000_000)
        ours, assimp = medians([["bench-models", part, paths[1]] for part in ("open", "assimp")])
        small, large = medians([["bench-models", "use", path] for path in paths])
    row("Opening a million triangles, and assimp", ours["open"], assimp["open"], "ms")
    print(f"{'':44} {'1,000,000':>11} {'100,000':>11}")
    for title, name in (("Counting fights", "count"), ("Trying the fixes", "fixes"), ("Picking", "pick")):
        row(title, large[name], small[name], "ms")


for part in sys.argv[2:] or ["window", "models"]:
    {"window": window, "models": models}[part]()
