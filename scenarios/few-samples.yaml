# What epsilon is for: the paper's office where comfort counts, and only a few past errors are known.
#   ./thermohedge tune scenarios/few-samples.yaml --controller wasserstein --seeds 20 \
#     --grid horizon=2,4,8 --grid epsilon=0,0.01,0.02,0.05,0.1,0.2
# Each seed draws other samples. docs/tuning.md has the result, and office.yaml explains the keys.

building: office
timezone: UTC
period: {start: 2025-01-13T00:00, days: 7}

weather: {file: ../data/synthetic-weather.csv, ground: 18}
forecast: {error: medium, seed: 1}
price: 0.30

comfort:
  occupied: {from: "07:00", to: "18:00", min: 21, max: 24}
  otherwise: {min: 15, max: 28}
  penalty: 10                    # five times that of office.yaml

uncertainty:
  subsets: [{min: -4, max: 4}]   # all that is known for sure
  samples: {count: 5}

controllers:
  - {name: wasserstein, type: wasserstein, horizon: 4, epsilon: 0.05}
  - {name: samples-alone, type: wasserstein, horizon: 4, epsilon: 0}
  - {name: robust, type: robust, horizon: 4}
  - name: many-samples
    type: wasserstein
    horizon: 4
    epsilon: 0
    uncertainty: {subsets: [{min: -4, max: 4}], samples: {count: 50}}
  - {name: margin, type: nominal, horizon: 4, margin: 0.6}   # the best margin, which has to be searched for
