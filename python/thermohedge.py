"""ThermoHedge from Python: serve a controller, run and tune scenarios, or step through one as an environment."""

from __future__ import annotations

import csv
import functools
import importlib
import inspect
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import IO, Any, Callable, Dict, Iterable, Mapping, Optional, Sequence, Union

PROTOCOL = 1

Event = Dict[str, Any]
Move = Union[float, Sequence[float], Mapping[str, Any]]
PathLike = Union[str, "os.PathLike[str]"]


class Error(Exception):
    """ThermoHedge refused its input, or a controller failed. The text is its own message."""


# A controller


def _take_stdout() -> IO[str]:
    """The real standard output, for answers alone. From here on, whatever is printed goes to standard error."""
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    sys.stdout.flush()
    sys.stdout = sys.stderr
    return answers


# In a controller that ThermoHedge started, even a print before serve() must not pass for an answer.
_answers = _take_stdout() if os.environ.pop("THERMOHEDGE_PROTOCOL", None) else None


def serve(controller: Callable[..., Any]) -> None:
    """Answers the steps of one run, as a scenario's `type: external`.

    A function is called as `controller(step, **parameters)`. A class is made once, as `controller(start,
    **parameters)`, and its method `step(step)` is called. Either returns the move: a dict by input, a sequence in the
    inputs' order, or one number. It may also return a whole answer, such as `{"move": ..., "values": ...}`.
    """
    answers = _answers or _take_stdout()
    start = json.loads(sys.stdin.buffer.readline())
    if start["protocol"] != PROTOCOL:
        raise Error(f"This module speaks protocol {PROTOCOL}, not {start['protocol']}. Take the one that init writes.")
    parameters = start["parameters"]
    made = controller(start, **parameters) if inspect.isclass(controller) else None
    for line in sys.stdin.buffer:
        step = _event(line)
        if step["event"] == "end":
            getattr(made, "end", lambda: None)()
            return
        memory = _completed(step, start)["memory"]
        answer = _answer(controller(step, **parameters) if made is None else made.step(step), start)
        if memory:
            answer.setdefault("memory", memory)
        answers.write(json.dumps(answer, default=lambda array: array.tolist()) + "\n")
        answers.flush()


def _event(line: bytes) -> Event:
    """A line as an event. Samples are nearly half of a step's text and seldom change, so they are parsed once."""
    before, _, rest = line.partition(b',"samples":[')
    samples, weights, after = rest.partition(b',"weights":[')
    event: Event = json.loads(before + weights + after if weights else line)
    if weights:
        event["samples"] = [list(path) for path in _paths(b"[" + samples)]
    return event


@functools.lru_cache(maxsize=1)
def _paths(text: bytes) -> Any:
    return json.loads(text)


def _completed(step: Event, start: Event) -> Event:
    """The step with the start event in it, a memory, and infinity for each limit that does not exist."""
    for ahead in step["steps"]:
        for side, none in (("min", -math.inf), ("max", math.inf)):
            if None in ahead[side].values():
                ahead[side] = {zone: none if limit is None else limit for zone, limit in ahead[side].items()}
    step["start"] = start
    step["memory"] = step.get("memory") or {}
    return step


def _answer(move: Any, start: Event) -> Event:
    if isinstance(move, Mapping) and "move" in move and "move" not in start["controls"]:
        return {**move, **_answer(move["move"], start)}
    if move is None:
        raise TypeError(f"The controller returned None. Return a value for each of {list(start['controls'])}.")
    if not isinstance(move, Mapping):
        move = move.tolist() if hasattr(move, "tolist") else move
        values = list(move) if isinstance(move, Iterable) else [move]
        if not len(start["inputs"]) <= len(values) <= len(start["controls"]):
            raise ValueError(f"A move needs a value for each of {list(start['controls'])}, but this has {len(values)}.")
        move = dict(zip(start["controls"], values))
    return {"move": {name: float(value) for name, value in move.items()}}


# Commands


def _command(name: str, scenario: PathLike, overrides: Optional[Mapping[str, Any]], **options: Any) -> list[str]:
    """An option that is True is a flag, and one that is a list is repeated."""
    beside = Path(__file__).resolve().parent.parent / "thermohedge"
    program = os.environ.get("THERMOHEDGE") or shutil.which("thermohedge") or shutil.which(str(beside))
    if not program:
        raise Error("The command thermohedge is not on the PATH. Add it, or put its path in the variable THERMOHEDGE.")
    words = [program, name, *(f"--set={key}={_yaml(value)}" for key, value in (overrides or {}).items())]
    for option, given in options.items():
        for value in given if isinstance(given, (list, tuple)) else [given]:
            if value is not None and value is not False:
                words.append("--" + option.replace("_", "-") + ("" if value is True else f"={value}"))
    return [*words, "--", os.fspath(scenario)]


def _yaml(value: Any) -> str:
    """JSON is YAML. Arrays become lists, and paths and dates text."""
    return json.dumps(value, ensure_ascii=False, default=lambda v: v.tolist() if hasattr(v, "tolist") else str(v))


def _execute(words: list[str]) -> None:
    with subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as child:
        try:
            messages = child.communicate()[1].decode("utf-8", "replace").strip()
        finally:
            child.terminate()  # Unlike a kill, this lets it end the controllers that it started.
    if child.returncode != 0:
        raise Error(messages)
    sys.stderr.writelines(line + "\n" for line in messages.splitlines() if line.startswith("warning: "))


def table(file: PathLike) -> Any:
    """A CSV file of results as a DataFrame, or without pandas as a list of dicts."""
    try:
        pandas = importlib.import_module("pandas")
    except ImportError:
        with open(file, encoding="utf-8", newline="") as lines:
            return [{name: _cell(text) for name, text in row.items()} for row in csv.DictReader(lines)]
    return pandas.read_csv(file)


def _cell(text: str) -> Union[float, str]:
    try:
        return float(text or "nan")
    except ValueError:
        return text


def run(
    scenario: PathLike, overrides: Optional[Mapping[str, Any]] = None, *, out: Optional[PathLike] = None, **options: Any
) -> Any:
    """Runs a scenario, and gives its summary, with a row for each controller.

    `overrides` are by dotted key, as for --set. `options` are the command's: `controller=["mine", "nominal"]`,
    `seeds=5`, `allow_commands=True`. The other results are kept only if `out` names a folder.
    """
    return _results("run", "summary.csv", scenario, overrides, out, options)


def tune(
    scenario: PathLike,
    controller: Union[str, Sequence[str]],
    grid: Optional[Mapping[str, Any]] = None,
    overrides: Optional[Mapping[str, Any]] = None,
    *,
    out: Optional[PathLike] = None,
    **options: Any,
) -> Any:
    """Tunes controllers, and gives a row for each point of the grid. A key of `grid` has values, or a range as text."""
    keys = [
        key + "=" + (values if isinstance(values, str) else ",".join(_yaml(value) for value in values))
        for key, values in (grid or {}).items()
    ]
    options.update(controller=controller, grid=keys)
    return _results("tune", "results.csv", scenario, overrides, out, options)


def _results(
    name: str, file: str, scenario: PathLike, overrides: Any, out: Optional[PathLike], options: Mapping[str, Any]
) -> Any:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(out or Path(scratch, "results"))
        _execute(_command(name, scenario, overrides, out=folder, **options))
        return table(folder / file)


# An environment


class Environment:
    """A scenario's period as an episode, with Gymnasium's reset and step.

    An action is a move. An observation is flat: `observation_names` names its entries, and `info` is the whole step
    event. The reward is the value of the heat that the step stored, less its cost and penalty, so an episode's sum is
    minus the run's total.
    """

    def __init__(
        self, scenario: PathLike, overrides: Optional[Mapping[str, Any]] = None, horizon: Optional[int] = None
    ) -> None:
        self._errors = tempfile.TemporaryFile()
        words = _command("env", scenario, overrides, horizon=horizon)
        self._child = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors)
        self._step: Optional[Event] = None
        self.start = self._ask(None)
        self._seed: Optional[int] = None
        self.observation_names = list(self._entries(self._begin(self.start["seed"])))
        self._step = None

    def _ask(self, request: Optional[Event]) -> Event:
        requests, events = self._child.stdin, self._child.stdout
        if not requests or not events or requests.closed:
            raise Error("The environment is closed. Make a new one.")
        try:
            if request:
                requests.write(json.dumps(request).encode() + b"\n")
                requests.flush()
            line = events.readline()
        except BrokenPipeError:
            line = b""
        except KeyboardInterrupt:
            self.close()  # An answer may still be on its way, and would pass for the next one.
            raise
        if not line:
            self._child.wait()
            self._errors.seek(0)
            messages = self._errors.read().decode("utf-8", "replace").strip()
            self.close()
            raise Error(messages)
        event: Event = json.loads(line)
        if "failure" in event:
            self._step = None
            raise Error(event["failure"])
        return event

    def _begin(self, seed: int) -> Event:
        self._step = _completed(self._ask({"reset": seed % 2**31}), self.start)
        return self._step

    def _entries(self, step: Event) -> dict[str, float]:
        entries = {f"state:{name}": celsius for name, celsius in step["state"].items()}
        entries.update(_numbers("offset", step["offsets"]), **_numbers("equipment", step["equipment"]))
        entries["month_peak_kw"] = step["month_peak_kw"]
        entries["hour"] = int(step["time"][11:13]) + int(step["time"][14:16]) / 60
        for k, ahead in enumerate(step["steps"]):
            for name in ("outdoor", "solar", "gains", "price", "export_price", "base_load_kw", "pv_kw"):
                entries[f"{name}[{k}]"] = ahead[name]
            for side in ("min", "max"):
                for zone, limit in ahead[side].items():
                    entries[f"{side}:{zone}[{k}]"] = min(max(limit, -100), 200)
        return entries

    def _observation(self, step: Event) -> Any:
        return list(self._entries(step).values())

    def reset(self, seed: Optional[int] = None, options: Optional[Event] = None) -> tuple[Any, Event]:
        """Starts an episode with this forecast.seed; by default the scenario's, and from then on the next."""
        self._seed = int(seed) if seed is not None else self.start["seed"] if self._seed is None else self._seed + 1
        step = self._begin(self._seed)
        return self._observation(step), step

    def step(self, action: Move) -> tuple[Any, float, bool, bool, Event]:
        """Gives observation, reward, terminated, truncated and info. The period's end truncates an episode."""
        if self._step is None:
            raise Error("No episode is under way. Call reset() first.")
        answer = _answer(action, self.start)
        if not all(map(math.isfinite, answer["move"].values())):
            raise ValueError(f"An action must be finite, not {answer['move']}.")
        event = self._ask(answer)
        over = event["event"] == "end"
        # What an event leaves out stays: samples that are unchanged, and past the period its last forecast.
        step = _completed({**self._step, **event}, self.start)
        self._step = None if over else step
        return self._observation(step), event["reward"], False, over, step

    def close(self) -> None:
        """Ends the simulator's process."""
        if self._child.stdin and not self._child.stdin.closed:
            self._child.communicate()
            self._errors.close()

    def __enter__(self) -> Environment:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _numbers(prefix: str, tree: Any) -> dict[str, float]:
    if isinstance(tree, dict):
        return {path: x for name, part in tree.items() for path, x in _numbers(f"{prefix}:{name}", part).items()}
    return {prefix: float(tree)} if isinstance(tree, (int, float)) else {}


def make(scenario: PathLike, overrides: Optional[Mapping[str, Any]] = None, horizon: Optional[int] = None) -> Any:
    """An Environment as a gymnasium.Env, with spaces and NumPy arrays. Only this needs Gymnasium."""
    gymnasium, numpy = importlib.import_module("gymnasium"), importlib.import_module("numpy")

    class GymnasiumEnvironment(Environment, gymnasium.Env):  # type: ignore[misc, name-defined]
        def reset(self, seed: Optional[int] = None, options: Optional[Event] = None) -> tuple[Any, Event]:
            gymnasium.Env.reset(self, seed=seed)
            return super().reset(seed)

        def _observation(self, step: Event) -> Any:
            return numpy.array(super()._observation(step))

    env = GymnasiumEnvironment(scenario, overrides, horizon)
    low, high = numpy.array(list(env.start["controls"].values())).T
    env.action_space = gymnasium.spaces.Box(low, high, dtype=float)
    env.observation_space = gymnasium.spaces.Box(-math.inf, math.inf, (len(env.observation_names),), dtype=float)
    return env
