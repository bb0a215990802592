"""Writes scenarios/case3-*.yaml, and prints their optima found without the product's algorithm.

python3 case3.py SCENARIOS_FOLDER

Given the capacities, the five periods share nothing, so a box's worst case is the sum of each period's worst
corner. One extensive form over those corners goes to HiGHS.
"""
import itertools
import json
import sys
from pathlib import Path

import numpy as np
from scipy.linalg import block_diag

from twostage import Model, worst_probabilities

# From the paper's supplement: what each process uses (+) and makes (-) of chemicals A to G, and the four boxes.
KAPPA = np.array([[.63, -1, 0, 0, 0, 0, 0], [.58, -1, 0, 0, 0, 0, 0], [0, 1.25, -4, 0, -1, -1.5, 0],
                  [0, .1, -1, 0, 0, 0, 0], [0, .8, 0, 0, -1, 0, 0], [0, 0, .24, -1, 0, 0, 0],
                  [0, 0, 2.3, -1, 0, 0, 0], [0, 0, 0, 0, .93, .77, -1]])
BOXES = [[130, 112, -110, -88, 35, 49, -25, -41], [76, 68, -64, -56, 40, 37, -30, -27],
         [65, 35, -55, -25, 23, 14, -17, -6], [52, 52, -48, -48, 27, 27, -23, -23]]
PERIODS = 5

# Our assumptions.
FIXED = np.array([30, 55, 60, 25, 30, 110, 20, 50])
PER_UNIT = np.array([4, 4, 8, 3, 4, 12, 3, 7])
RUNNING = [1.5, 1.2, 2, 1, 1.5, 4, 1, 2]
BUY, SELL, SHORT = [6, 9], [16, 24], [10, 12]
MOST_ADDED, DISCOUNT = 15, 0.9
PROBABILITIES, RHO = [0.4, 0.3, 0.1, 0.2], 0.1

HEADER = """\
# The paper's Case 3: expanding a network of 8 processes and 7 chemicals over 5 periods, under the {kind} objective.
#   ./thermohedge solve scenarios/case3-{kind}.yaml
# The yields and the four boxes are the paper's. All costs, limits and probabilities, and which chemicals are
# traded, are our assumptions: see docs/paper-cases.md. src/test/oracle/case3.py writes this file.
# x: whether each process grows in each period, then by how much.
# y, for each period: 8 operating levels, purchases of A and E, sales of D and G, unmet demand for D and G.
# v, for each period: the supply of A and E, and the demand for D and G.
# Rows, for each period: 8 capacities, 7 balances, 2 supplies, 2 demands, 2 shortfalls.
"""


def period(t):
    """b, T, W and M of one period; h is 0."""
    T, W, M, two = np.zeros((21, 16 * PERIODS)), np.zeros((21, 14)), np.zeros((21, 4)), np.eye(2)
    T[:8, 8 * PERIODS:8 * (PERIODS + t + 1)] = -np.tile(np.eye(8), t + 1)
    W[:8, :8], W[8:15, :8] = np.eye(8), KAPPA.T
    W[8, 8] = W[12, 9] = -1
    W[11, 10] = W[14, 11] = 1
    W[15:19, 8:12], M[15:19] = np.eye(4), -np.eye(4)
    W[19:, 10:], M[19:, 2:] = -np.c_[two, two], two
    return DISCOUNT ** t * np.r_[RUNNING, BUY, -np.array(SELL), SHORT], T, W, M


def first_stage():
    n, worth = 8 * PERIODS, DISCOUNT ** np.arange(PERIODS)
    names = [f"{what} process {i + 1} in period {t + 1}"
             for what in ("expand", "capacity added to") for t in range(PERIODS) for i in range(8)]
    return {"names": names, "c": np.r_[np.kron(worth, FIXED), np.kron(worth, PER_UNIT)],
            "A": np.c_[-MOST_ADDED * np.eye(n), np.eye(n)], "q": np.zeros(n), "lower": np.zeros(2 * n),
            "upper": np.repeat([1, MOST_ADDED], n), "integer": np.arange(n)}


def lines(key, value, indent="  "):
    def row(entries):
        return "[" + ", ".join(e if isinstance(e, str) else f"{e + 0:.10g}" for e in entries) + "]"

    if np.ndim(value) == 2:
        return [f"{indent}{key}:"] + [f"{indent}  - {row(entries)}" for entries in value]
    return [f"{indent}{key}: {row(value)}"]


def text(kind):
    b, T, W, M = zip(*map(period, range(PERIODS)))
    second = {"b": np.concatenate(b), "T": np.vstack(T), "W": block_diag(*W), "M": block_diag(*M),
              "h": np.zeros(21 * PERIODS), "lower": np.zeros(14 * PERIODS)}
    sides = np.vstack([np.eye(2), -np.eye(2)])
    D = lines("D", np.kron(np.eye(PERIODS), block_diag(sides, sides)), " " * 6)
    out = ["objective: " + ("{type: robust}" if kind == "robust" else
                            f"{{type: kl, probabilities: {PROBABILITIES}, rho: {RHO}}}"), "uncertainty:", "  subsets:"]
    for k, d in enumerate(BOXES):
        out += lines("d", d * PERIODS, "    - ") + (["      D: *box"] if k else [D[0] + " &box"] + D[1:])
    for name, part in (("first_stage", first_stage()), ("second_stage", second)):
        out += [name + ":"] + [line for key, value in part.items() for line in lines(key, value)]
    return HEADER.format(kind=kind) + "\n".join(out) + "\n"


def optimum(kind):
    model, first = Model(), first_stage()
    x = model.add(16 * PERIODS, first["c"], 0, first["upper"], np.arange(16 * PERIODS) < 8 * PERIODS)
    model.rows([(x, first["A"])], 0)
    worst, mean = model.add(len(BOXES) * PERIODS).reshape(len(BOXES), PERIODS), model.add(1, 1)
    for (k, d), t in itertools.product(enumerate(BOXES), range(PERIODS)):
        b, T, W, M = period(t)
        for demand in itertools.product((d[4], -d[6]), (d[5], -d[7])):  # More supply never hurts.
            y = model.add(len(b), 0, 0)
            model.rows([(x, T), (y, W)], -M @ np.r_[-d[2], -d[3], demand])
            model.rows([(y, b), ([worst[k, t]], [-1])], 0)
    cuts = np.eye(len(BOXES)) if kind == "robust" else [np.array(PROBABILITIES)]
    while True:
        for p in cuts:
            model.rows([(worst.ravel(), np.repeat(p, PERIODS)), (mean, [-1])], 0)
        result = model.solve()
        costs = result.x[worst].sum(axis=1)
        cuts = [worst_probabilities(np.array(PROBABILITIES), costs, RHO)]
        if kind == "robust" or cuts[0] @ costs - result.x[mean[0]] < 1e-5:
            return result.fun


if __name__ == "__main__":
    for objective in ("robust", "kl"):
        Path(sys.argv[1], f"case3-{objective}.yaml").write_text(text(objective))
        print(json.dumps({objective: optimum(objective)}))
