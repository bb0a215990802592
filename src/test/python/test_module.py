"""The Python module against the command: python3 -m unittest discover src/test/python, with the module installed."""

import math
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import thermohedge

CHECKOUT = Path(__file__).resolve().parents[3]
HOUSE = CHECKOUT / "python" / "house.yaml"
DAY = {"period.days": 1}

NOISY = """
import os, thermohedge
print("before serve", flush=True)

class Steady:
    def __init__(self, start, level):
        self.level = level

    def step(self, step):
        print("a stray line")
        os.system("echo and a child")
        return [self.level]

thermohedge.serve(Steady)
"""


class ModuleTest(unittest.TestCase):
    def test_rewards_sum_to_minus_the_total_of_a_run_with_the_same_moves(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            script = Path(folder, "noisy.py")
            script.write_text(NOISY)
            steady = {"type": "external", "command": [sys.executable, script], "parameters": {"level": 2.5}}
            summary = thermohedge.run(HOUSE, {**DAY, "controllers": [steady]}, allow_commands=True)

        with thermohedge.Environment(HOUSE, DAY) as env:
            first, _ = env.reset(seed=3)
            env.step(9)
            self.assertNotEqual(env.reset(seed=4)[0], first)
            self.assertEqual(env.reset(seed=3)[0], first)
            with self.assertRaisesRegex(ValueError, "finite"):
                env.step(math.nan)
            steps = [env.step({"heating": 2.5}) for _ in range(24)]
            with self.assertRaisesRegex(thermohedge.Error, "reset"):
                env.step(0)

        self.assertEqual([step[3] for step in steps], [False] * 23 + [True])
        self.assertEqual({len(step[0]) for step in steps}, {len(env.observation_names)})
        self.assertAlmostEqual(sum(step[1] for step in steps), -summary["total"][0], places=4)

    def test_tune_gives_a_row_for_each_value_of_a_parameter_even_without_pandas(self) -> None:
        with mock.patch.dict(sys.modules, pandas=None):
            points = thermohedge.tune(HOUSE, "rule", {"gain": [0, 8]}, {"period.days": 4}, allow_commands=True)

        self.assertEqual([point["gain"] for point in points], [0, 8])

    def test_bad_input_raises_the_commands_message(self) -> None:
        with self.assertRaisesRegex(thermohedge.Error, "python3 rule.py(.|\n)*--allow-commands"):
            thermohedge.run(HOUSE)
        with self.assertRaisesRegex(thermohedge.Error, 'Did you mean "days"'):
            thermohedge.Environment(HOUSE, {"period.dais": 1})
