# A winter week in the paper's office, under every type of controller.
#   ./thermohedge run scenarios/office.yaml
# Any key can be changed on the command line: --set period.days=31 --set controllers.robust.horizon=24
# docs/scenarios.md lists every key.

building: office          # a built-in model, or a model file (see house.yaml)
timezone: UTC             # the clock of the period, the schedules and the results
period: {start: 2025-01-13T00:00, days: 7}

weather:
  file: ../data/synthetic-weather.csv   # relative to this file; EPW and most weather services' CSV work too
  ground: 18                            # °C

# Forecasts are the actual weather minus a seeded error: none, low, medium, high or subsets.
# For real forecasts, give an archive instead: {file: forecasts.csv}
forecast: {error: medium, seed: 1}

price: 0.30               # per kWh; may also be a schedule or a file

comfort:                  # °C, judged at the end of each step; "from" and "to" are both included
  occupied: {from: "07:00", to: "18:00", min: 21, max: 24}
  otherwise: {min: 15, max: 28}
  penalty: 2.0            # what a kelvin-hour outside the band costs, in the price's currency

# What the hedging controllers believe of the error, actual minus forecast, in K.
uncertainty:
  subsets:
    - {min: -2, max: 0, probability: 0.5}
    - {min: 0, max: 2, probability: 0.5}
  samples: {count: 20}    # error paths for the Wasserstein types, drawn as the forecast errors are

# The office forgets its state within hours, so a longer horizon (in steps) changes little here.
controllers:
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, margin: 0.3}   # no forecast
  - {name: perfect, type: perfect, horizon: 12}                  # knows the weather: the yardstick
  - {name: nominal, type: nominal, horizon: 12}                  # trusts the forecast
  - {name: robust, type: robust, horizon: 12}                    # the worst error in the subsets
  - {name: kl, type: kl, horizon: 12, rho: 0.01}                 # the worst probabilities near those above
  - {name: wasserstein, type: wasserstein, horizon: 12, epsilon: 0.05}   # the worst distribution near the samples
  - {name: wasserstein-envelope, type: wasserstein-envelope, horizon: 12, epsilon: 0.05}   # an upper bound on that
  - {name: margin, type: nominal, horizon: 12, margin: 0.3}      # today's practice at its best: the rival to beat
