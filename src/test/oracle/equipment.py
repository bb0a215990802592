"""Integer programs on SciPy for tariffs, equipment and the whole-period optimum.

python3 equipment.py > ../resources/reference/equipment-expected.json writes each case with its answers:
the first step's objective for a nominal controller and for the mean over error samples, and the least total.
"""
import json
from datetime import datetime, timedelta

import numpy as np
import scipy.sparse as sp
from scipy.linalg import expm
from scipy.optimize import Bounds, LinearConstraint, milp

START, HOURS, PERIOD, HORIZON, PENALTY = datetime(2025, 1, 31, 6), 60, 24, 20, 0.8
random = np.random.default_rng(7)
clock = (START.hour + np.arange(HOURS)) % 24
outdoor = np.round(-2 + 5 * np.sin((clock - 9) * np.pi / 12) + random.normal(0, 0.7, HOURS), 1)
sun = np.round(np.maximum(0, 700 * np.sin((clock - 7) * np.pi / 10)) * (clock >= 7) * (clock <= 17))
spot = np.round(0.1 - sun / 5000 + random.normal(0, 0.03, HOURS), 3)
errors = np.round(np.cumsum(random.normal(0, 0.5, (3, HORIZON)), axis=1).clip(-3, 3), 2)
draws = np.where((clock >= 18) & (clock < 21), 1.5, 0.1)
month = np.array([(START + timedelta(hours=h)).month for h in range(HOURS)])

PUMP = {"name": "pump", "heats": "floor", "max": 8, "cop": {"-7": 2.5, "7": 4.2}}
CYCLING = {**PUMP, "min_when_on": 4.5, "start_cost": 0.1, "min_run_minutes": 180}
WEAK = {**PUMP, "max": {"-7": 3.5, "7": 7}}
RETAIL = {"price": {"file": "series.csv", "add": 0.15, "vat": 0.25}}
SOLAR = {"pv": {"peak_kw": 5}, "base_load": 0.4}
CASES = {
    "plain": ([PUMP], {}),
    "retail with PV": ([PUMP], {**RETAIL, **SOLAR, "export_price": 0.06}),
    "export pays more than import": ([PUMP], {**SOLAR, "export_price": 0.12}),
    "peaks in two months": ([PUMP], {**RETAIL, "base_load": 0.4, "peak_price": 1.5}),
    "on and off": ([CYCLING], RETAIL),
    "a boiler, and CO2 at a price": ([WEAK, {"name": "boiler", "heats": "room", "max": 6, "cop": 0.9, "price": 0.07,
                                             "co2": 0.2}], {**RETAIL, "co2": 0.35, "co2_price": 0.1}),
    "cooling at negative prices": ([PUMP, {"name": "cooling", "cools": "room", "max": 3, "cop": 3}], {}),
    "a tank on the same machine": (
        [{**WEAK, "machine": "pump", "min_when_on": 2, "min_run_minutes": 120},
         {"name": "water", "heats": "tank", "max": 4, "cop": 2.2, "machine": "pump"}],
        {**RETAIL, **SOLAR, "export_price": 0.06, "peak_price": 0.5,
         "tanks": {"tank": {"min": 45, "max": 58, "draws": {
             "periods": [{"from": "18:00", "to": "21:00", "value": 1.5}], "otherwise": 0.1}}}}),
}


def files_of(inputs, keys):
    tank = "tanks" in keys
    nodes = {"room": 1.5, "floor": 6, **({"tank": 0.3} if tank else {})}
    links = [("room", "floor", 1), ("room", "outdoor", 0.2)] + [("tank", "room", 0.002)] * tank
    model = {"floor_area": 100, "nodes": [{"name": n, "capacity": c} for n, c in nodes.items()],
             "links": [{"between": [a, b], "conductance": h} for a, b, h in links], "zones": ["room"],
             "inputs": inputs, **({"tanks": ["tank"]} if tank else {})}
    scenario = {"building": "model.json", "period": {"start": START.isoformat(), "days": PERIOD / 24},
                "initial_state": [20.5, 24.5, 50][:len(nodes)], "weather": {"file": "series.csv"},
                "forecast": {"error": "none"}, "price": {"file": "series.csv"},
                "comfort": {"otherwise": {"min": 20, "max": 22}, "penalty": PENALTY},
                "uncertainty": {"subsets": [{"min": -3, "max": 3}], "samples": {"file": "errors.csv"}}, **keys}
    return model, scenario


def curve(points, celsius):
    if isinstance(points, dict):
        return np.interp(celsius, [float(key) for key in points], list(points.values()))
    return points + 0 * celsius


def matrices(model):
    """Phi, and Gamma with a column for each input, then outdoors, then the draw."""
    names = [node["name"] for node in model["nodes"]]
    n, m = len(names), len(model["inputs"])
    rates = np.zeros((n + m + 2, n + m + 2))
    for link in model["links"]:
        ends = [names.index(end) if end in names else n + m for end in link["between"]]
        for a, b in (ends, ends[::-1]):
            if a < n:
                rates[a, [a, b]] += [-link["conductance"], link["conductance"]]
    for i, each in enumerate(model["inputs"]):
        rates[names.index(each.get("heats") or each["cools"]), n + i] = 1 if "heats" in each else -1
    if "tank" in names:
        rates[names.index("tank"), -1] = -1
    rates[:n] /= np.array([node["capacity"] for node in model["nodes"]])[:, None]
    step = expm(rates)[:n]
    return step[:, :n], step[:, n:]


class Problem:
    def __init__(self):
        self.columns, self.rows = [], []

    def variable(self, cost=0.0, lower=0.0, upper=np.inf, whole=False):
        self.columns.append([cost, lower, upper, whole])
        return len(self.columns) - 1

    def row(self, terms, lower=-np.inf, upper=np.inf):
        self.rows.append((terms, lower, upper))

    def least(self):
        a = sp.lil_matrix((len(self.rows), len(self.columns)))
        for i, (terms, _, _) in enumerate(self.rows):
            for j, factor in terms:
                a[i, j] += factor
        cost, lower, upper, whole = np.array(self.columns, float).T
        found = milp(cost, integrality=whole, bounds=Bounds(lower, upper), options={"mip_rel_gap": 1e-9},
                     constraints=LinearConstraint(a.tocsr(), [r[1] for r in self.rows], [r[2] for r in self.rows]))
        assert found.status == 0, found.message
        return found.fun


def kwh_costs(scenario, inputs):
    """What a kWh from the grid costs in each hour, and one for each input."""
    carbon = scenario.get("co2_price", 0)
    grid = (spot + scenario["price"].get("add", 0)) * (1 + scenario["price"].get("vat", 0))
    grid = grid + carbon * scenario.get("co2", 0)
    return grid, [0 * grid + each["price"] + carbon * each["co2"] if "price" in each else grid for each in inputs]


def add_runs(problem, each, u, most):
    on = [problem.variable(upper=1, whole=True) for _ in u]
    for t in range(len(u)):
        problem.row([(u[t], 1), (on[t], -most[t])], upper=0)
        problem.row([(u[t], 1), (on[t], -each["min_when_on"])], lower=0)
        began = [(on[t], 1)] + [(on[t - 1], -1)] * (t > 0)
        problem.row(began + [(problem.variable(each.get("start_cost", 0)), -1)], upper=0)
        for later in on[t + 1:t + each["min_run_minutes"] // 60]:
            problem.row(began + [(later, -1)], upper=0)


def add_bill(problem, scenario, inputs, u, steps):
    grid, costs = kwh_costs(scenario, inputs)
    peaks = {m: problem.variable(scenario.get("peak_price", 0)) for m in set(month)}
    for t in range(steps):
        bought, sold = problem.variable(grid[t]), problem.variable(-scenario.get("export_price", 0))
        buying = problem.variable(upper=1, whole=True)
        problem.row([(bought, 1), (buying, -50)], upper=0)
        problem.row([(sold, 1), (buying, 50)], upper=50)
        problem.row([(bought, 1), (peaks[month[t]], -1)], upper=0)
        load = [(bought, 1), (sold, -1)]
        for i, each in enumerate(inputs):
            kw = 1 / curve(each["cop"], outdoor[t])
            if "price" in each:
                problem.columns[u[i][t]][0] = costs[i][t] * kw
            else:
                load.append((u[i][t], -kw))
        idle = scenario.get("base_load", 0) - scenario.get("pv", {}).get("peak_kw", 0) * sun[t] / 1000
        problem.row(load, idle, idle)


def stored_value(scenario, inputs, phi, gamma, zones):
    """The price of a kelvin-hour in each zone makes its cheapest heater just worth running."""
    lasting = np.linalg.inv(np.eye(len(phi)) - phi)[zones]
    gain = lasting @ gamma[:, :len(inputs)]
    unit = np.array([cost[:PERIOD].mean() / curve(each["cop"], outdoor[:PERIOD].mean())
                     for cost, each in zip(kwh_costs(scenario, inputs)[1], inputs)])
    heaters = [min((i for i, each in enumerate(inputs) if each.get("heats") in nodes),
                   key=lambda i: unit[i] / gain[z, i]) for z, nodes in enumerate([("room", "floor"), ("tank",)][:len(zones)])]
    return np.linalg.solve(gain[:, heaters].T, unit[heaters]) @ lasting @ phi


def solve(model, scenario, steps, paths, valued=False):
    problem, inputs, (phi, gamma) = Problem(), model["inputs"], matrices(model)
    most = [curve(each["max"], outdoor) for each in inputs]
    u = [[problem.variable(upper=limit[t]) for t in range(steps)] for limit in most]
    for i, each in enumerate(inputs):
        if "min_when_on" in each:
            add_runs(problem, each, u[i], most[i])
    for t in range(steps):
        problem.row([(u[i][t], 1 / most[i][t]) for i, each in enumerate(inputs) if "machine" in each], upper=1)
        if "cools" in inputs[-1] and spot[t] <= 0:
            heating = problem.variable(upper=1, whole=True)
            problem.row([(u[0][t], 1), (heating, -50)], upper=0)
            problem.row([(u[1][t], 1), (heating, 50)], upper=50)
    add_bill(problem, scenario, inputs, u, steps)
    bands = {0: (20, 22), **({2: (45, 58)} if "tanks" in scenario else {})}
    value = stored_value(scenario, inputs, phi, gamma, list(bands)) * valued
    for path in paths:
        state = [problem.variable(worth, s, s) for worth, s in zip(value, scenario["initial_state"])]
        for t in range(steps):
            after = [problem.variable(-worth * (t == steps - 1), -np.inf) for worth in value]
            for k, forced in enumerate(gamma[:, -2:] @ [outdoor[t] + path[t], draws[t]]):
                problem.row([(after[k], 1), *zip(state, -phi[k]), *zip([each[t] for each in u], -gamma[k])],
                            forced, forced)
            for k, (low, high) in bands.items():
                slack = problem.variable(PENALTY / len(paths))
                problem.row([(after[k], 1), (slack, 1)], lower=low)
                problem.row([(after[k], 1), (slack, -1)], upper=high)
            state = after
    return problem.least()


answers = {"series.csv": "time,temperature (°C),solar (W/m²),price (per kWh)\n" + "".join(
    f"{(START + timedelta(hours=h)).isoformat()}Z,{outdoor[h]},{sun[h] + 0:.0f},{spot[h]}\n" for h in range(HOURS)),
    "errors.csv": ",".join(f"k{k}" for k in range(HORIZON)) + "\n" + "".join(
        ",".join(map(str, path)) + "\n" for path in errors), "cases": {}}
for name, case in CASES.items():
    model, scenario = files_of(*case)
    answers["cases"][name] = {
        "model": model, "scenario": scenario, "nominal": solve(model, scenario, HORIZON, np.zeros((1, HORIZON))),
        "samples": solve(model, scenario, HORIZON, errors),
        "optimum": solve(model, scenario, PERIOD, np.zeros((1, PERIOD)), valued=True)}
print(json.dumps(answers))
