# Four weeks in an office behind glass, where hedging pays. Its sun may not come, and neither may its
# people, but only by day: a margin has to be as wide at dawn as at noon, and a hedge does not.
#   ./thermohedge run scenarios/sunny-office.yaml
# office.yaml explains the basic keys, and docs/learning.md those of the errors.

building: sunny-room.yaml
timezone: UTC
period: {start: 2025-01-27T00:00, days: 28}

weather: {file: ../data/synthetic-weather.csv}
forecast: {error: low, seed: 1, correct: regression}   # corrects both forecasts, for every controller
solar:
  file: ../data/broken-clouds.csv
  forecast: {error: medium}      # or an archive: {file: solar-forecasts.csv}

gains:                           # W per m² of floor. Controllers know the schedule
  periods:
    - {from: "08:00", to: "17:00", value: 10}
  otherwise: 2
  actual: {people: 8}            # and the building gets eight people who come and go

price: 0.30

comfort:
  occupied: {from: "07:00", to: "18:00", min: 21, max: 25}
  otherwise: {min: 15, max: 28}
  penalty: 2.0

uncertainty:
  learn:
    sources: [outdoor, solar, model]   # the model's error is what the people add
    similar: true                      # from the past hours that were most like now

controllers:
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, margin: 0.5}
  - {name: perfect, type: perfect, horizon: 6}
  - {name: nominal, type: nominal, horizon: 6}
  - {name: margin, type: nominal, horizon: 6, margin: 0.5}   # the best margin, picked in hindsight
  - {name: robust, type: robust, horizon: 6}
  - {name: kl, type: kl, horizon: 6, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 6, epsilon: 0}
