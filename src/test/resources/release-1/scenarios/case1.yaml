# The paper's Case 1: the office, with a forecast error in [-2, 0] or [0, 2] K at every step.
#   ./thermohedge run scenarios/case1.yaml
# The model and the subsets are the paper's. The rest is our assumption: see docs/paper-cases.md.

building: office
timezone: UTC
period: {start: 2025-01-13T00:00, days: 7}
weather: {file: ../data/synthetic-weather.csv, ground: 18}
forecast: {error: subsets, seed: 1}   # the error really does lie in the subsets
price: 0.30

comfort:                              # lower limits only
  occupied: {from: "07:00", to: "18:00", min: 21}
  otherwise: {min: 15}
  penalty: 2.0

uncertainty:
  subsets:
    - {min: -2, max: 0, probability: 0.5}
    - {min: 0, max: 2, probability: 0.5}
  samples: {count: 20}

controllers:
  - {name: perfect, type: perfect, horizon: 12}
  - {name: nominal, type: nominal, horizon: 12}
  - {name: robust, type: robust, horizon: 12}
  - {name: kl, type: kl, horizon: 12, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 12, epsilon: 0.05}
