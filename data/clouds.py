#!/usr/bin/env python3
"""Writes broken-clouds.csv beside this file: sunshine that changes from hour to hour (see README.md)."""
import math
from datetime import datetime, timedelta
from pathlib import Path

from generate import clear_sky, noise

START, END = datetime(2024, 12, 15), datetime(2025, 5, 8)


def main():
    rows = ["time,solar (W/m²)"]
    cover, passing = noise(3, 1.2, 18), noise(5, 1.2, 1.5)
    time = START
    while time < END:
        clearness = 0.2 + 0.8 / (1 + math.exp(next(cover) + next(passing)))
        rows.append(f"{time:%Y-%m-%dT%H:%M}Z,{clear_sky(time.timetuple().tm_yday, time.hour) * clearness:.0f}")
        time += timedelta(hours=1)
    (Path(__file__).parent / "broken-clouds.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
