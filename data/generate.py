#!/usr/bin/env python3
"""Writes the synthetic weather and prices beside this file (see README.md)."""
import math
import random
from datetime import datetime, timedelta
from pathlib import Path

START, END = datetime(2024, 12, 1), datetime(2026, 1, 8)
LATITUDE = math.radians(52)


def wave(x, peak, period):
    return math.cos(2 * math.pi * (x - peak) / period)


def bump(hour, centre, width):
    return math.exp(-0.5 * ((hour - centre) / width) ** 2)


def noise(seed, sigma, hours):
    """AR(1) noise with this standard deviation and correlation time."""
    dice, phi, value = random.Random(seed), math.exp(-1 / hours), 0.0
    while True:
        value = phi * value + dice.gauss(0, sigma * math.sqrt(1 - phi * phi))
        yield value


def clear_sky(day, hour):
    declination = math.radians(23.45) * wave(day, 172, 365)
    sine = (math.sin(LATITUDE) * math.sin(declination)
            + math.cos(LATITUDE) * math.cos(declination) * wave(hour + 0.5, 12, 24))
    return 1000 * max(0.0, sine) ** 1.15


def main():
    weather = ["time,temperature (°C),solar (W/m²)"]
    prices = ["time,price (per kWh)"]
    fronts, gusts, clouds, market = noise(1, 3, 72), noise(2, 0.5, 4), noise(3, 1.2, 18), noise(4, 0.035, 12)
    time = START
    while time < END:
        day, hour = time.timetuple().tm_yday, time.hour
        clearness = 0.2 + 0.8 / (1 + math.exp(next(clouds)))
        swing = (3.5 + 1.5 * wave(day, 190, 365)) * (0.4 + clearness)
        celsius = 10.5 + 9.5 * wave(day + hour / 24, 201, 365) + swing * wave(hour, 15, 24)
        celsius += next(fronts) + next(gusts)
        solar = clear_sky(day, hour) * clearness
        peaks = (0.10 * bump(hour, 8, 1.5) + 0.16 * bump(hour, 18, 2)) * (1 if time.weekday() < 5 else 0.5)
        price = 0.20 + 0.03 * wave(day, 15, 365) + peaks - 0.05 * bump(hour, 3, 2) - 0.00018 * solar + next(market)
        weather.append(f"{time:%Y-%m-%dT%H:%M}Z,{round(celsius, 1) + 0.0},{solar:.0f}")
        prices.append(f"{time:%Y-%m-%dT%H:%M}Z,{price:.3f}")
        time += timedelta(hours=1)
    for name, lines in (("synthetic-weather.csv", weather), ("synthetic-prices.csv", prices)):
        (Path(__file__).parent / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
