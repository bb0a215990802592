building: sunny-room.yaml
timezone: UTC
period: {start: 2025-01-27T00:00, days: 28}

weather: {file: ../data/synthetic-weather.csv}
solar: {file: ../data/broken-clouds.csv, forecast: {error: medium}}
gains:
  periods:
    - {from: "08:00", to: "17:00", value: 10}
  otherwise: 2
  actual: {people: 8}
forecast: {error: low, seed: 1, correct: regression}

price: 0.30

comfort:
  occupied: {from: "07:00", to: "18:00", min: 21, max: 25}
  otherwise: {min: 15, max: 28}
  penalty: 2.0

uncertainty:
  learn: {sources: [outdoor, solar, model], similar: true}

controllers:
  - {name: perfect, type: perfect, horizon: 6}
  - {name: m6, type: nominal, horizon: 6, margin: 0.6}
  - {name: m8, type: nominal, horizon: 6, margin: 0.8}
  - {name: m3, type: nominal, horizon: 6, margin: 0.3}
  - {name: m45, type: nominal, horizon: 6, margin: 0.45}
  - {name: robust, type: robust, horizon: 6}
  - {name: kl, type: kl, horizon: 6, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 6, epsilon: 0}
