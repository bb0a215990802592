"""Integer programs on SciPy for tariffs, equipment and the whole-period optimum.

python3 equipment.py > ../resources/reference/equipment-expected.json writes each case with its answers:
the first step's objective for a nominal controller and for the mean over error samples, and the least total.
"""
import json
from datetime import datetime, timedelta
from itertools import combinations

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
MID_MONTH = datetime(2025, 1, 14, 6)

PUMP = {"name": "pump", "heats": "floor", "max": 8, "cop": {"-7": 2.5, "7": 4.2}}
CYCLING = {**PUMP, "min_when_on": 4.5, "start_cost": 0.1, "min_run_minutes": 180}
WEAK = {**PUMP, "max": {"-7": 3.5, "7": 7}}
RETAIL = {"price": {"file": "series.csv", "add": 0.15, "vat": 0.25}}
SOLAR = {"pv": {"peak_kw": 5}, "base_load": 0.4}
BATTERY = {"capacity_kwh": 6, "charge_kw": 2.5, "discharge_kw": 2, "efficiency": 0.9, "min_kwh": 0.5, "initial_kwh": 2}
CURTAILED = {"pv": {"peak_kw": 8, "curtail": True}, "base_load": 0.4}
AT_SPOT = {"export_price": {"file": "series.csv", "add": -0.02}}


def between(first, last, value, otherwise):
    return {"periods": [{"from": f"{first:02}:00", "to": f"{last:02}:00", "value": value}], "otherwise": otherwise}


def hourly(key, at_ends=False):
    """A number or a schedule in each hour, or at its end."""
    if not isinstance(key, dict):
        return np.full(HOURS, float(key))
    period, = key["periods"]
    hour = (clock + at_ends) % 24
    inside = (hour - int(period["from"][:2])) % 24 < int(period["to"][:2]) - int(period["from"][:2]) + at_ends
    return np.where(inside, period["value"], key["otherwise"]).astype(float)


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
    "a battery with PV": ([PUMP], {**RETAIL, **SOLAR, "export_price": 0.06, "battery": {**BATTERY, "wear_price": 0.02}}),
    "a battery at negative prices": ([PUMP], {**AT_SPOT, "battery": {**BATTERY, "initial_kwh": 6, "efficiency": 0.8}}),
    "a battery on schedules": ([PUMP], {**RETAIL, "battery": {
        **BATTERY, "charge_kw": between(11, 13, 0.5, 2.5), "discharge_kw": between(18, 20, 0, 2),
        "min_kwh": between(20, 23, 4, 0.5)}}),
    "a battery behind both limits": ([PUMP], {
        **AT_SPOT, **CURTAILED, "base_load": between(18, 20, 2.6, 0.4), "battery": BATTERY,
        "grid": {"import_kw": between(17, 21, 1.5, 2.5), "export_kw": 1}}),
    "PV that is turned down, with a peak": ([PUMP], {**AT_SPOT, **CURTAILED, "peak_price": 0.1}),
    "PV that only the limit turns down": ([PUMP], {**AT_SPOT, **SOLAR, "grid": {"export_kw": 0.5}}),
    "the two highest days, over two hours": ([PUMP], {
        **RETAIL, **SOLAR, "base_load": between(19, 20, 3, 0.4), "battery": BATTERY,
        "period": {"start": MID_MONTH.isoformat(), "days": 2}, "weather": {"file": "mid-month.csv"},
        "price": {"file": "mid-month.csv", "add": 0.15},
        "peak_price": {"price": between(8, 22, 1.5, 0.75), "minutes": 120, "count": 2}}),
    "blocked hours and a shortest pause": (
        [{**CYCLING, "min_run_minutes": 120, "min_off_minutes": 240, "start_cost": 0}],
        {**RETAIL, "available": {"pump": between(12, 13, 0, 0.8)}}),
    "a hot tank at night, and a boiler's price by the hour": (
        [PUMP, {"name": "water", "heats": "tank", "max": 4, "cop": 0.9, "price": between(9, 11, 0.03, 0.12), "co2": 0}],
        {**RETAIL, "tanks": {"tank": {"min": between(22, 23, 60, 45), "max": between(20, 24, 62, 58),
                                      "draws": between(18, 21, 1.5, 0.1)}}}),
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

    def either(self, one, other):
        first = self.variable(upper=1, whole=True)
        self.row([(one, 1), (first, -50)], upper=0)
        self.row([(other, 1), (first, 50)], upper=50)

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
    return grid, [hourly(each["price"]) + carbon * each["co2"] if "price" in each else grid for each in inputs]


def add_runs(problem, each, u, most):
    on = [problem.variable(upper=1, whole=True) for _ in u]
    for t in range(len(u)):
        problem.row([(u[t], 1), (on[t], -most[t])], upper=0)
        problem.row([(u[t], 1), (on[t], -each["min_when_on"])], lower=0)
        began = [(on[t], 1)] + [(on[t - 1], -1)] * (t > 0)
        problem.row(began + [(problem.variable(each.get("start_cost", 0)), -1)], upper=0)
        for later in on[t + 1:t + each["min_run_minutes"] // 60]:
            if most[t:on.index(later) + 1].all():
                problem.row(began + [(later, -1)], upper=0)
        for later in on[t + 1:t + each.get("min_off_minutes", 0) // 60]:
            problem.row([(j, -factor) for j, factor in began] + [(later, 1)], upper=1)


def add_battery(problem, battery, steps, worth):
    """Returns each step's terms of its power."""
    eta, start, power = battery["efficiency"], battery["initial_kwh"], []
    charge = problem.variable(worth, start, start)
    for t in range(steps):
        takes = problem.variable(upper=hourly(battery["charge_kw"])[t])
        gives = problem.variable(battery.get("wear_price", 0), upper=hourly(battery["discharge_kw"])[t])
        problem.either(takes, gives)
        after = problem.variable(-worth * (t == steps - 1), hourly(battery["min_kwh"])[t], battery["capacity_kwh"])
        problem.row([(after, 1), (charge, -1), (takes, -eta), (gives, 1 / eta)], 0, 0)
        power.append([(takes, 1), (gives, -1)])
        charge = after
    return power


def add_peaks(problem, scenario, bought):
    """The charge is at least the mean of every choice of so many days."""
    key = scenario.get("peak_price", 0)
    key = key if isinstance(key, dict) else {"price": key, "minutes": 60, "count": 1}
    start, hours, months = datetime.fromisoformat(scenario["period"]["start"]), key["minutes"] // 60, {}
    for t in range(0, len(bought), hours):
        time = start + timedelta(hours=t)
        day = months.setdefault(time.month, {}).setdefault(time.day, problem.variable())
        problem.row([(j, hourly(key["price"])[t] / hours) for j in bought[t:t + hours]] + [(day, -1)], upper=0)
    for days in months.values():
        charge = problem.variable(1)
        for chosen in combinations(days.values(), key["count"]):
            problem.row([(day, 1 / key["count"]) for day in chosen] + [(charge, -1)], upper=0)


def add_bill(problem, scenario, inputs, u, steps, valued):
    grid, costs = kwh_costs(scenario, inputs)
    export = scenario.get("export_price", 0)
    export = spot + export["add"] if isinstance(export, dict) else hourly(export)
    most_in, most_out = (hourly(scenario.get("grid", {}).get(key, 50)) for key in ("import_kw", "export_kw"))
    pv = scenario.get("pv", {}).get("peak_kw", 0) * sun / 1000
    stored, imports = [[]] * steps, []
    if "battery" in scenario:
        battery = scenario["battery"]
        worth = battery["efficiency"] * (grid[:steps].mean() - battery.get("wear_price", 0))
        stored = add_battery(problem, battery, steps, worth * valued)
    for t in range(steps):
        bought, sold = problem.variable(grid[t], upper=most_in[t]), problem.variable(-export[t], upper=most_out[t])
        problem.either(bought, sold)
        imports.append(bought)
        spilled = problem.variable(upper=pv[t])
        if not scenario.get("pv", {}).get("curtail"):
            headroom = problem.variable()
            problem.row([(sold, 1), (headroom, 1)], most_out[t], most_out[t])
            problem.either(spilled, headroom)
        load = [(bought, 1), (sold, -1), (spilled, -1)] + [(j, -factor) for j, factor in stored[t]]
        for i, each in enumerate(inputs):
            kw = 1 / curve(each["cop"], outdoor[t])
            if "price" in each:
                problem.columns[u[i][t]][0] = costs[i][t] * kw
            else:
                load.append((u[i][t], -kw))
        idle = hourly(scenario.get("base_load", 0))[t] - pv[t]
        problem.row(load, idle, idle)
    add_peaks(problem, scenario, imports)


def stored_value(scenario, inputs, phi, gamma, zones, steps):
    """The price of a kelvin-hour in each zone makes its cheapest heater just worth running."""
    lasting = np.linalg.inv(np.eye(len(phi)) - phi)[zones]
    gain = lasting @ gamma[:, :len(inputs)]
    unit = np.array([cost[:steps].mean() / curve(each["cop"], outdoor[:steps].mean())
                     for cost, each in zip(kwh_costs(scenario, inputs)[1], inputs)])
    heaters = [min((i for i, each in enumerate(inputs) if each.get("heats") in nodes),
                   key=lambda i: unit[i] / gain[z, i]) for z, nodes in enumerate([("room", "floor"), ("tank",)][:len(zones)])]
    return np.linalg.solve(gain[:, heaters].T, unit[heaters]) @ lasting @ phi


def solve(model, scenario, steps, paths, valued=False):
    problem, inputs, (phi, gamma) = Problem(), model["inputs"], matrices(model)
    most = [curve(each["max"], outdoor) * hourly(scenario.get("available", {}).get(each["name"], 1)) for each in inputs]
    u = [[problem.variable(upper=limit[t]) for t in range(steps)] for limit in most]
    for i, each in enumerate(inputs):
        if "min_when_on" in each:
            add_runs(problem, each, u[i], most[i])
    for t in range(steps):
        problem.row([(u[i][t], 1 / most[i][t]) for i, each in enumerate(inputs) if "machine" in each], upper=1)
        if "cools" in inputs[-1] and spot[t] <= 0:
            problem.either(u[0][t], u[1][t])
    add_bill(problem, scenario, inputs, u, steps, valued)
    bands = {0: (20, 22), **{2: (tank["min"], tank["max"]) for tank in scenario.get("tanks", {}).values()}}
    value = stored_value(scenario, inputs, phi, gamma, list(bands), steps) * valued
    for path in paths:
        state = [problem.variable(worth, s, s) for worth, s in zip(value, scenario["initial_state"])]
        for t in range(steps):
            after = [problem.variable(-worth * (t == steps - 1), -np.inf) for worth in value]
            for k, forced in enumerate(gamma[:, -2:] @ [outdoor[t] + path[t], draws[t]]):
                problem.row([(after[k], 1), *zip(state, -phi[k]), *zip([each[t] for each in u], -gamma[k])],
                            forced, forced)
            for k, (low, high) in bands.items():
                slack = problem.variable(PENALTY / len(paths))
                problem.row([(after[k], 1), (slack, 1)], lower=hourly(low, True)[t])
                problem.row([(after[k], 1), (slack, -1)], upper=hourly(high, True)[t])
            state = after
    return problem.least()


def series(start):
    return "time,temperature (°C),solar (W/m²),price (per kWh)\n" + "".join(
        f"{(start + timedelta(hours=h)).isoformat()}Z,{outdoor[h]},{sun[h] + 0:.0f},{spot[h]}\n" for h in range(HOURS))


answers = {"series.csv": series(START), "mid-month.csv": series(MID_MONTH), "cases": {},
           "errors.csv": ",".join(f"k{k}" for k in range(HORIZON)) + "\n" + "".join(
               ",".join(map(str, path)) + "\n" for path in errors)}
for name, case in CASES.items():
    model, scenario = files_of(*case)
    answers["cases"][name] = {
        "model": model, "scenario": scenario, "nominal": solve(model, scenario, HORIZON, np.zeros((1, HORIZON))),
        "samples": solve(model, scenario, HORIZON, errors),
        "optimum": solve(model, scenario, round(24 * scenario["period"]["days"]), np.zeros((1, HOURS)), valued=True)}
print(json.dumps(answers))
