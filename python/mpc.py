"""Nominal MPC as a linear program on SciPy, from the protocol's events alone.

Its variables are, for each step: the inputs u, the state s at the step's end, each zone's kelvin outside its limits,
and the kW imported and exported. It leaves out on/off limits, shared machines, flow temperatures, batteries, grid
limits and peak charges.
"""

import math

import numpy as np
from scipy.optimize import linprog  # type: ignore[import]
from thermohedge import Event, serve


class Mpc:
    def __init__(self, start: Event) -> None:
        self.start = start
        self.hours = start["step_minutes"] / 60
        self.inputs = [each["name"] for each in start["inputs"]]
        self.zones = np.array([[state == zone for state in start["states"]] for zone in start["zones"]], dtype=float)
        ends = np.cumsum([len(self.inputs), len(start["states"]), len(start["zones"]), 2])
        self.width = int(ends[-1])
        self.u, self.s, self.slack, self.grid = np.split(np.arange(self.width), ends[:-1])

    def step(self, step: Event) -> Event:
        size = self.width * len(step["steps"])
        cost, bounds = np.zeros(size), np.tile([0, math.inf], (size, 1))
        equal, equal_to, below, below_limit = [], [], [], []
        phi = np.array(self.start["phi"])
        for k, ahead in enumerate(step["steps"]):
            u, s, slack, grid = (part + k * self.width for part in (self.u, self.s, self.slack, self.grid))
            offers = [ahead["inputs"][name] for name in self.inputs]
            bounds[u] = [(offer["least"] if offer["must_run"] else 0, offer["most"]) for offer in offers]
            bounds[s] = -math.inf, math.inf
            cost[slack] = self.hours * step["penalty"]
            cost[grid] = self.hours * ahead["price"], -self.hours * min(ahead["export_price"], ahead["price"])

            rows = np.zeros((len(s) + 1, size))  # s' - Φ s - Γu u = forcing, and import - export = load
            rows[:-1, s], rows[:-1, u] = np.eye(len(s)), np.negative(self.start["gamma_u"])
            rows[-1, grid], rows[-1, u] = (1, -1), [-offer["bought_kw"] for offer in offers]
            if k > 0:
                rows[:-1, s - self.width] = -phi
            equal.append(rows)
            equal_to += list(np.array(ahead["forcing"]) + (phi @ list(step["state"].values()) if k == 0 else 0))
            equal_to.append(ahead["base_load_kw"] - ahead["pv_kw"])

            for z, zone in enumerate(self.start["zones"]):
                for sign, limit in ((-1, ahead["min"][zone]), (1, ahead["max"][zone])):
                    if math.isfinite(limit):
                        row = np.zeros(size)
                        row[s], row[slack[z]] = sign * self.zones[z], -1
                        below.append(row)
                        below_limit.append(sign * (limit - step["offsets"][zone]))
        plan = linprog(cost, np.reshape(below, (-1, size)), below_limit, np.vstack(equal), equal_to, bounds)
        if not plan.success:
            raise RuntimeError(plan.message)
        return {"move": plan.x[self.u], "values": {"objective": plan.fun}}


serve(Mpc)
