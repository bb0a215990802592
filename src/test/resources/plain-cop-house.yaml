# scenarios/house.yaml with a COP that is the same at any load, so that its optimum is a bound.
building: ../../../scenarios/plain-cop-house.yaml
timezone: UTC
period: {start: 2025-01-13T00:00, days: 7}
weather: {file: ../../../data/synthetic-weather.csv, ground: 10}
forecast: {error: medium, seed: 1}
price: {file: ../../../data/synthetic-prices.csv}
comfort:
  occupied: {from: "07:00", to: "22:00", min: 20.5, max: 21.5}
  otherwise: {min: 20, max: 21.5}
  penalty: 0.7
uncertainty:
  subsets:
    - {min: -3, max: -1, probability: 0.17}
    - {min: -1, max: 1, probability: 0.59}
    - {min: 1, max: 3, probability: 0.24}
  samples: {count: 20}
controllers:
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, margin: 0.1}
  - {name: optimum, type: optimum}
  - {name: perfect, type: perfect, horizon: 24}
  - {name: nominal, type: nominal, horizon: 24}
  - {name: margin, type: nominal, horizon: 24, margin: 0.1}
  - {name: robust, type: robust, horizon: 24}
  - {name: kl, type: kl, horizon: 24, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 24, epsilon: 0.05}
  - {name: nominal-tail, type: nominal, horizon: 12, tail: true}
  - {name: wasserstein-tail, type: wasserstein, horizon: 12, epsilon: 0.05, tail: true}
