"""Records what the first release answers on the files beside this one: python3 record.py LAUNCHER

scenarios/, every-key/, api.txt and Embed.java are that release's own, and data/ has the days that they need.
None of them is ever edited: they stand for what users have stored.
"""
import csv
import json
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
LAUNCHER = os.path.abspath(sys.argv[1])
DAYS = {"scenarios/office.yaml": 0.5, "scenarios/case1.yaml": 0.5, "scenarios/house.yaml": 0.5,
        "scenarios/mismatch.yaml": 0.5, "scenarios/summer-office.yaml": 0.5, "scenarios/heat-pump.yaml": 0.0625,
        "every-key/scenario.yaml": 0.1, "every-key/learning.yaml": 0.125}


def release(*words):
    return subprocess.run([LAUNCHER, *map(str, words)], cwd=HERE, check=True, capture_output=True, text=True).stdout


def rows(file):
    with open(file, newline="") as text:
        return list(csv.DictReader(text))


def write(name, table):
    with open(HERE / name, "w", newline="") as text:
        csv.writer(text, lineterminator="\n").writerows(table)


runs = [["scenario", "days", "controller", "cost", "discomfort_kh", "first_objective", "objective_sum"]]
for scenario, days in DAYS.items():
    with tempfile.TemporaryDirectory() as out:
        release("run", scenario, "--set", f"period.days={days}", "--out", out)
        for row in rows(f"{out}/summary.csv"):
            objectives = [float(step.get("objective") or 0) for step in rows(f"{out}/{row['controller']}.csv")]
            scales = [max(1, abs(objective)) for objective in objectives]
            runs.append([scenario, days, row["controller"], row["cost"], row["discomfort_kh"], objectives[0],
                         sum(scales) if any(objectives) else 0])
write("runs.csv", runs)

problems = sorted(f"scenarios/{file.name}" for file in HERE.glob("scenarios/case[23]-*.yaml"))
(HERE / "solve.json").write_text(
    "{\n" + ",\n".join(f'"{file}": {json.dumps(json.loads(release("solve", file, "--json")))}' for file in problems)
    + "\n}\n")
(HERE / "plan.json").write_text(release(
    "plan", "scenarios/office.yaml", "--controller", "robust", "--at", "2025-01-13T06:00", "--state", "17,18,10,10",
    "--offsets", "0.2", "--set", "controllers.robust.horizon=3", "--json"))

shutil.rmtree(HERE / "results", ignore_errors=True)
release("run", "scenarios/summer-office.yaml", "--controller", "thermostat", "--controller", "robust",
        "--set", "period.days=0.5", "--out", "results")
for drawn in [file for file in HERE.glob("results/*") if file.suffix in (".png", ".svg", ".html")]:
    drawn.unlink()
record = HERE / "results/run.json"
record.write_text(record.read_text().replace(str(HERE), "/study"))
