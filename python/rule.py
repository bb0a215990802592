"""Heats in proportion to the room's distance from its next lower limit, and aims higher while power is cheap."""

from thermohedge import Event, serve


def rule(step: Event, gain: float = 8, boost: float = 0.5) -> float:
    ahead = step["steps"]
    cheap = ahead[0]["price"] < sum(each["price"] for each in ahead) / len(ahead)
    target = max(each["min"]["room"] for each in ahead[:3]) + 0.3 + (boost if cheap else 0)
    return gain * float(target - step["zones"]["room"])


serve(rule)
