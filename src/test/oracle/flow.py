"""First steps of heat pumps whose COP follows the flow, as integer programs on SciPy.

python3 flow.py > ../resources/reference/flow-expected.json writes each case with its first objective.
The states are variables, and each step's load is a mix of the ends of the pieces in docs/heat-pumps.md.
"""
import json
from datetime import datetime, timedelta

import numpy as np
from scipy.linalg import expm
from scipy.optimize import Bounds, LinearConstraint, milp

START, HOURS, HORIZON, PENALTY, DRAW = datetime(2025, 1, 31), 40, 12, 2, 0.6
NODES, CAPACITIES = ["room", "floor", "tank"], [2, 8, 0.4]
LINKS = [("room", "floor", 1), ("room", "outdoor", 0.2), ("tank", "outdoor", 0.002)]
LIMITS = {"room": (20, 23), "tank": (45, 58)}
wave = np.sin(np.arange(HOURS) / 2.5)
SHEET = {"35": {"-7": 3.0, "7": 5.1}, "55": {"-7": 1.9, "7": 3.3}}
FLOOR = {"name": "pump", "heats": "floor", "max": 8, "cop_by_flow": "typical", "emitter": 0.8}
WATER = {"name": "water", "heats": "tank", "max": 4, "cop_by_flow": SHEET, "emitter": 0.6, "max_flow": 54}
PLAIN_WATER = {"name": "water", "heats": "tank", "max": 4, "cop": 2}
CHILLER = {"name": "pump", "cools": "room", "max": 4, "emitter": 0.3, "min_flow": 15,
           "cop_by_flow": {"7": {"25": 4.4, "35": 3.1}, "18": {"25": 6.2, "35": 4.4}}}
CASES = {
    "a floor": {"inputs": [FLOOR, PLAIN_WATER]},
    "radiators at their hottest": {"inputs": [
        {**FLOOR, "heats": "room", "max": 7, "emitter": 0.3, "max_flow": 36}, PLAIN_WATER]},
    "negative prices": {"inputs": [FLOOR, PLAIN_WATER], "price": 0.05},
    "a least load and a fan": {"inputs": [{**FLOOR, "min_when_on": 3, "running_kw": 0.3}, PLAIN_WATER]},
    "a tank on one machine with the floor": {
        "inputs": [{**FLOOR, "machine": "m"}, {**WATER, "machine": "m"}], "machines": {"m": {"max": 6}}},
    "a cooler": {"inputs": [CHILLER, PLAIN_WATER], "outdoor": 31, "state": [22.5, 22.5, 47]},
}


def cop(unit, outdoor, flow):
    if "cop" in unit:
        return unit["cop"]
    if unit["cop_by_flow"] == "typical":
        return max(1, 4.39 + 0.15 * (outdoor - 2) - 0.093 * (flow - 35))
    (cold, low), (hot, high) = [(float(f), np.interp(outdoor, [float(o) for o in c], list(c.values())))
                                for f, c in unit["cop_by_flow"].items()]
    return max(1, low + (high - low) * (flow - cold) / (hot - cold))


def matrices(inputs):
    """One hour's map from the state, the outdoor temperature, the draw and the inputs."""
    names = NODES + ["outdoor"]
    rates = np.zeros((5 + len(inputs),) * 2)
    for one, other, conductance in LINKS:
        for a, b in ((one, other), (other, one)):
            if a in NODES:
                rates[names.index(a), [names.index(a), names.index(b)]] += [-conductance, conductance]
    rates[2, 4] = -1
    for i, unit in enumerate(inputs):
        rates[NODES.index(unit.get("heats") or unit["cools"]), 5 + i] = 1 if "heats" in unit else -1
    rates[:3] /= np.array(CAPACITIES)[:, None]
    return expm(rates)[:3]


def solve(case, outdoor, price, start):
    columns, rows = [], []

    def variable(cost=0.0, low=0.0, high=np.inf, whole=0):
        columns.append((cost, low, high, whole))
        return len(columns) - 1

    step_map, state, fixed = matrices(case["inputs"]), [variable(0, s, s) for s in start], 0
    for t in range(HORIZON):
        moves = []
        for unit in case["inputs"]:
            sign, node = (1, NODES.index(unit["heats"])) if "heats" in unit else (-1, NODES.index(unit["cools"]))
            emitter, least = unit.get("emitter", np.inf), unit.get("min_when_on", 0)
            limit = unit.get("max_flow", unit.get("min_flow", sign * np.inf))
            most = min(unit["max"], case.get("machines", {}).get("m", unit)["max"],
                       sign * (limit - start[node]) * emitter if t == 0 else np.inf)

            def power(heat, warmer=0):
                return heat / cop(unit, outdoor[t], start[node] + warmer + sign * heat / emitter)

            count = 1 if price[t] < 0 else 24 if t == 0 else 6
            ends = least + (most - least) * (np.arange(count + 1) / count) ** 1.4
            mix = [variable(price[t] * (power(end) + unit.get("running_kw", 0))) for end in ends]
            move, on = variable(), variable(high=1, whole=int(least > 0))
            rows.append(([(share, 1) for share in mix] + [(on, -1)], 0, 0))
            rows.append((list(zip(mix, ends)) + [(move, -1)], 0, 0))
            if np.isfinite(limit):
                rows.append(([(state[node], sign), (move, 1 / emitter)], -np.inf, sign * limit))
            usual = min(most, DRAW if node == 2 else max(0, sign * 0.2 * (start[0] - outdoor[:HORIZON].mean())))
            rate = max(0, price[t]) * (power(usual, 1) - power(usual))
            rows.append(([(variable(rate, -np.inf), 1), (state[node], -1)], 0, 0))
            fixed -= rate * start[node]
            moves.append(move)
        if "machines" in case:
            rows.append(([(move, 1) for move in moves], 0, case["machines"]["m"]["max"]))
        after = [variable(0, -np.inf) for _ in NODES]
        for k, effects in enumerate(step_map):
            forced = effects[3] * outdoor[t] + effects[4] * DRAW
            rows.append(([(after[k], 1), *zip(state, -effects[:3]), *zip(moves, -effects[5:])], forced, forced))
        for name, (low, high) in LIMITS.items():
            slack, celsius = variable(PENALTY), after[NODES.index(name)]
            rows += [([(celsius, 1), (slack, 1)], low, np.inf), ([(celsius, 1), (slack, -1)], -np.inf, high)]
        state = after
    matrix = np.zeros((len(rows), len(columns)))
    for i, (terms, _, _) in enumerate(rows):
        for j, factor in terms:
            matrix[i, j] += factor
    cost, low, high, whole = np.array(columns).T
    limits = LinearConstraint(matrix, [row[1] for row in rows], [row[2] for row in rows])
    return fixed + milp(cost, constraints=limits, integrality=whole, bounds=Bounds(low, high),
                        options={"mip_rel_gap": 1e-9}).fun


answers = {}
for title, given in CASES.items():
    weather = np.round(given.get("outdoor", 0) - 2 * wave, 1)
    prices = np.round(given.get("price", 0.25) + 0.12 * wave, 3)
    first = given.get("state", [20.2, 24, 47])
    answers[title] = {
        "series.csv": "time,temperature (°C),price (per kWh)\n" + "".join(
            f"{(START + timedelta(hours=h)).isoformat()}Z,{weather[h]},{prices[h]}\n" for h in range(HOURS)),
        "model.json": json.dumps({
            "floor_area": 100, "nodes": [{"name": n, "capacity": c} for n, c in zip(NODES, CAPACITIES)],
            "links": [{"between": [a, b], "conductance": h} for a, b, h in LINKS], "zones": ["room"], "tanks": ["tank"],
            **{key: given[key] for key in ("inputs", "machines") if key in given}}),
        "scenario.json": json.dumps({
            "building": "model.json", "period": {"start": START.isoformat(), "days": 1}, "initial_state": first,
            "weather": {"file": "series.csv"}, "forecast": {"error": "none"}, "price": {"file": "series.csv"},
            "tanks": {"tank": {"min": 45, "max": 58, "draws": DRAW}},
            "comfort": {"otherwise": {"min": 20, "max": 23}, "penalty": PENALTY},
            "uncertainty": {"subsets": [{"min": -1, "max": 0, "probability": 0.5},
                                        {"min": 0, "max": 1, "probability": 0.5}], "samples": {"count": 3}}}),
        "objective": solve(given, weather, prices, first)}
print(json.dumps(answers, indent=1))
