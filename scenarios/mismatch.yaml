# Controllers plan with one model while another is simulated, and see only a noisy room sensor.
# The Kalman filter's offset learns the difference. To see what that is worth, run it again without:
#   ./thermohedge run scenarios/mismatch.yaml
#   ./thermohedge run scenarios/mismatch.yaml --set estimator.offset=false --out results/no-offset

building: plain-cop-house.yaml # what the controllers believe
plant: draughty-house.yaml     # what is simulated
estimator:
  type: kalman
  noise: 0.05                  # the sensor's standard deviation, K
  seed: 1
  offset: true

timezone: UTC
period: {start: 2025-02-10T00:00, days: 7}

weather: {file: ../data/synthetic-weather.csv, ground: 10}
forecast: {error: medium, seed: 1}
price: 0.25

comfort:
  otherwise: {min: 20.5, max: 22.5}        # the same at all hours, so a lasting error is easy to see
  penalty: 2

uncertainty:
  subsets:
    - {min: -3, max: -1, probability: 0.17}
    - {min: -1, max: 1, probability: 0.59}
    - {min: 1, max: 3, probability: 0.24}
  samples: {count: 10}

controllers:
  - {name: thermostat, type: thermostat}
  - {name: perfect, type: perfect, horizon: 24, tail: true}   # knows the weather, but not the plant
  - {name: nominal, type: nominal, horizon: 24, tail: true}
  - {name: robust, type: robust, horizon: 24, tail: true}
  - {name: kl, type: kl, horizon: 24, tail: true, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 24, tail: true, epsilon: 0.05}
