"""Records what the second release answers on the files beside this one: python3 record.py LAUNCHER

Nothing here is ever edited: the files stand for what users have stored.
"""
import csv
import datetime
import json
import math
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile
from typing import Any, Callable

HERE = pathlib.Path(__file__).resolve().parent
LAUNCHER = os.path.abspath(sys.argv[1])
DAYS = {"home/family.yaml": 0.5, "home/live.yaml": 0.25, "home/on-fitted.yaml": 0.5, "every-key/tariff.yaml": 0.125}
STORED_STEP = 13


def release(*words: object) -> str:
    done = subprocess.run([LAUNCHER, *map(str, words)], cwd=HERE, capture_output=True, text=True)
    if done.returncode not in (0, 3):
        sys.exit(done.stderr)
    return done.stdout


def rows(file: str) -> list[dict[str, str]]:
    with open(file, newline="") as text:
        return list(csv.DictReader(text))


def hourly(name: str, header: str, cells: Callable[[int], str]) -> None:
    start = datetime.datetime(2025, 1, 28)
    lines = [f"{start + datetime.timedelta(hours=hour):%Y-%m-%dT%H:%MZ},{cells(hour)}\n" for hour in range(144)]
    (HERE / name).write_text(f"time,{header}\n" + "".join(lines))


def record_model(out: str) -> None:
    release("run", "home/plain.yaml", "--set=period.days=5", "--set=controllers=[{type: excite}]", "--out", out)
    release("identify", f"{out}/excite.csv", "--out", f"{out}/fitted.yaml")
    (HERE / "home/fitted.yaml").write_text(pathlib.Path(out, "fitted.yaml").read_text().replace(out, "results"))


def record_runs(out: str) -> None:
    runs: list[list[object]] = [
        ["scenario", "days", "controller", "cost", "discomfort_kh", "first_objective", "objective_sum"]]
    for scenario, days in DAYS.items():
        release("run", scenario, "--set", f"period.days={days}", "--out", out)
        for row in rows(f"{out}/summary.csv"):
            objectives = [float(step.get("objective") or 0) for step in rows(f"{out}/{row['controller']}.csv")]
            scales = [max(1, abs(objective)) for objective in objectives]
            runs.append([scenario, days, row["controller"], row["cost"], row["discomfort_kh"], objectives[0],
                         sum(scales) if any(objectives) else 0])
    with open(HERE / "runs.csv", "w", newline="") as text:
        csv.writer(text, lineterminator="\n").writerows(runs)


def record_memory(out: str, controller: str) -> list[dict[str, Any]]:
    """Feeds a run's measurements to plan, stores the memory on the way, and returns the calls from that step on."""
    steps = rows(f"{out}/{controller}.csv")
    memory = f"{out}/{controller}-memory.json"
    calls = []
    measured = "room=20.5,tank=45"
    for index, step in enumerate(steps):
        words = ["--controller=" + controller, "--at=" + step["time"], "--measured=" + measured]
        if controller == "predictive" and index == len(steps) - 1:
            words.append("--set=controllers.predictive.time_limit=1e-9")
        answer = json.loads(release("plan", "home/live.yaml", "--json", "--memory", memory, *words))
        if index == STORED_STEP:
            shutil.copy(memory, HERE / f"memory/{controller}.json")
        if index >= STORED_STEP:
            kept = ("source", "objective", "first_move", "state", "offsets")
            calls.append({"words": words, **{key: answer[key] for key in kept}})
        measured = f"room={step['room']},tank={step['tank']}"
    return calls


def record_folder(name: str, *words: str) -> None:
    """Without the figures, the cache of runs and this machine's paths."""
    shutil.rmtree(HERE / name, ignore_errors=True)
    release(*words, "--out", name)
    shutil.rmtree(HERE / name / "points", ignore_errors=True)
    for file in [file for file in (HERE / name).rglob("*") if file.is_file()]:
        if file.suffix in (".png", ".svg", ".html"):
            file.unlink()
        else:
            file.write_text(file.read_text().replace(str(HERE), "/study"))


hourly("home/weather.csv", "temperature (°C),solar (W/m²)",
       lambda hour: f"{4 * math.sin(hour / 4):.1f},{max(0, 300 - 70 * abs(hour % 24 - 12))}")
hourly("home/prices.csv", "price (per kWh)", lambda hour: f"{0.25 + 0.1 * math.sin(hour):.3f}")
with tempfile.TemporaryDirectory() as scratch:
    record_model(scratch + "/log")
    record_runs(scratch + "/runs")
    release("run", "home/live.yaml", "--out", scratch + "/live")
    (HERE / "memory").mkdir(exist_ok=True)
    lines = [f'"{name}": [\n' + ",\n".join(map(json.dumps, record_memory(scratch + "/live", name))) + "]"
             for name in ("predictive", "thermostat", "hysteresis", "excite")]
    (HERE / "calls.json").write_text("{" + ",\n".join(lines) + "}\n")
record_folder("results", "run", "home/family.yaml")
record_folder("seeds", "run", "home/plain.yaml", "--set=period.days=0.5", "--seeds=2")
record_folder("tune", "tune", "home/plain.yaml", "--controller=predictive", "--grid=horizon=2,4")
