#!/usr/bin/env python3
"""An office block of any number of rooms, and its nominal first step as one sparse program on HiGHS.

    block.py ROOMS FOLDER     writes FOLDER/block-ROOMS.json and its model, and prints the first step's objective and time
    block.py ROOMS FOLDER -   only writes them
"""
import json
import sys
import time
from pathlib import Path

import numpy as np
import scipy.sparse as sp
from scipy.linalg import expm
from scipy.optimize import linprog

HORIZON, PENALTY, COP, PER_FLOOR, START = 24, 1.0, 3.0, 10, 19.0
HOURS = np.arange(24 * 45)
OUTDOOR = np.round(2 + 4 * np.sin((HOURS - 9) * np.pi / 12) + 3 * np.sin(HOURS / 17), 3)
PRICE = np.round(.24 + .07 * np.cos((HOURS - 7) * np.pi / 6) + .03 * np.sin(HOURS / 11), 4)


def model(rooms):
    """Rooms in a row on each floor. Each has air, a slab and a heater."""
    dice, nodes, links, inputs = np.random.default_rng(rooms), [], [], []
    for r in range(rooms):
        size = round(dice.uniform(.7, 1.4), 2)
        nodes += [{"name": f"r{r}", "capacity": .4 * size}, {"name": f"slab{r}", "capacity": 3 * size}]
        links += [([f"r{r}", f"slab{r}"], .25 * size), ([f"r{r}", "outdoor"], round(dice.uniform(.025, .05), 4))]
        links += [([f"r{r}", f"r{r - 1}"], .02)] * (r % PER_FLOOR > 0) + [([f"slab{r}", f"r{r - PER_FLOOR}"], .03)] * (r >= PER_FLOOR)
        inputs.append({"name": f"heat{r}", "heats": f"r{r}", "max": 2.5 * size, "cop": COP})
    return {"floor_area": 25 * rooms, "nodes": nodes, "links": [{"between": b, "conductance": h} for b, h in links],
            "zones": [f"r{r}" for r in range(rooms)], "inputs": inputs}


def matrices(building):
    index = {node["name"]: k for k, node in enumerate(building["nodes"])}
    n, m = len(index), len(building["inputs"])
    index["outdoor"] = n + m
    flow = np.zeros((n + m + 1, n + m + 1))
    for link in building["links"]:
        a, b = (index[name] for name in link["between"])
        flow[np.ix_([a, b], [a, b])] += link["conductance"] * np.array([[-1, 1], [1, -1]])
    for i, heater in enumerate(building["inputs"]):
        flow[index[heater["heats"]], n + i] = 1
    flow[n:] = 0
    flow[:n] /= np.array([[node["capacity"]] for node in building["nodes"]])
    step = expm(flow)[:n]
    step[abs(step) < 1e-9] = 0
    return sp.csr_matrix(step[:, :n]), sp.csr_matrix(step[:, n:n + m]), step[:, -1]


def first_step(building, method):
    phi, heat, weather = matrices(building)
    n, m = heat.shape
    ends = np.arange(1, HORIZON + 1) % 24
    lower = np.repeat(np.where((ends >= 7) & (ends <= 18), 21, 16), m)
    drive = np.outer(OUTDOOR[:HORIZON], weather)
    drive[0] += phi @ np.full(n, START)
    eye, slack = sp.eye(HORIZON), sp.eye(HORIZON * m)
    zones = sp.kron(eye, sp.eye(n, format="csr")[::2])
    began = time.process_time()
    done = linprog(np.r_[np.repeat(PRICE[:HORIZON] / COP, m), [PENALTY] * (HORIZON * m), np.zeros(HORIZON * n)],
                   sp.bmat([[0 * slack, -slack, -zones], [0 * slack, -slack, zones]]), np.r_[-lower, [24] * len(lower)],
                   sp.hstack([-sp.kron(eye, heat), sp.csr_matrix((HORIZON * n, HORIZON * m)), sp.eye(HORIZON * n) - sp.kron(sp.eye(HORIZON, k=-1), phi)]), drive.ravel(),
                   [(0, heater["max"]) for heater in building["inputs"]] * HORIZON + [(0, None)] * (HORIZON * m) + [(None, None)] * (HORIZON * n), method=method)
    return done.fun, time.process_time() - began


def write(rooms, folder):
    folder.mkdir(parents=True, exist_ok=True)
    stamps = np.datetime64("2025-01-01T00:00") + HOURS * np.timedelta64(1, "h")
    for name, header, values in (("weather", "temperature (C)", OUTDOOR), ("price", "price (EUR/kWh)", PRICE)):
        (folder / f"block-{name}.csv").write_text(f"time,{header}\n" + "".join(f"{t}Z,{v}\n" for t, v in zip(stamps, values)))
    (folder / f"block-{rooms}-model.json").write_text(json.dumps(model(rooms)))
    scenario = folder / f"block-{rooms}.json"
    scenario.write_text(json.dumps({
        "building": f"block-{rooms}-model.json", "period": {"start": "2025-01-01T00:00", "days": 1}, "initial_state": [START] * 2 * rooms,
        "weather": {"file": "block-weather.csv"}, "price": {"file": "block-price.csv"}, "forecast": {"error": "medium"},
        "comfort": {"occupied": {"from": "07:00", "to": "18:00", "min": 21, "max": 24}, "otherwise": {"min": 16, "max": 24}, "penalty": PENALTY},
        "uncertainty": {"subsets": [{"min": -4, "max": 0, "probability": .5}, {"min": 0, "max": 4, "probability": .5}], "samples": {"count": 20}},
        "controllers": [{"name": "perfect", "type": "perfect"}, {"name": "robust", "type": "robust"}, {"name": "wasserstein", "type": "wasserstein", "epsilon": .03}]}, indent=1))
    return scenario


if __name__ == "__main__":
    write(int(sys.argv[1]), Path(sys.argv[2]))
    for method in ("highs-ds", "highs-ipm")[:1 if int(sys.argv[1]) > 50 else 2] if len(sys.argv) < 4 else ():  # The second stalls at 100 rooms.
        print(sys.argv[1], method, "%.6f in %.3f s" % first_step(model(int(sys.argv[1])), method))
