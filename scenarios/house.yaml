# A heavy house with a heat pump in its floor, on a tariff that changes by the hour. The floor stores
# heat for a day, so here the horizon and the price matter. office.yaml explains the basic keys.
#   ./thermohedge run scenarios/house.yaml

building: heavy-house.yaml     # a model file, relative to this one
timezone: UTC
period: {start: 2025-01-13T00:00, days: 7}
# initial_state: [20.8, 24, 17.5]   # °C; by default the steady state at the first lower limit

weather: {file: ../data/synthetic-weather.csv, ground: 10}
forecast: {error: medium, seed: 1}

price: {file: ../data/synthetic-prices.csv}
# A time-of-use tariff instead. The first period that fits counts, from "from" until just before "to":
# price:
#   periods:
#     - {from: "17:00", to: "21:00", days: weekdays, value: 0.42}
#     - {from: "23:00", to: "06:00", value: 0.15}
#   otherwise: 0.26

comfort:                       # narrow, so that both limits bind
  occupied: {from: "07:00", to: "22:00", min: 20.5, max: 21.5}
  otherwise: {min: 20, max: 21.5}
  penalty: 0.7

uncertainty:
  subsets:                     # small errors are likely, and large ones rare
    - {min: -3, max: -1, probability: 0.17}
    - {min: -1, max: 1, probability: 0.59}
    - {min: 1, max: 3, probability: 0.24}
  samples: {count: 20}

controllers:
  - {name: thermostat, type: thermostat, margin: 0.1}   # steady, as an installer sets a heat pump
  - {name: optimum, type: optimum}         # knows the whole period, and shows what is left to gain
  - {name: perfect, type: perfect, horizon: 24}
  - {name: nominal, type: nominal, horizon: 24}
  - {name: margin, type: nominal, horizon: 24, margin: 0.1}   # today's practice: narrow the band by 0.1 K
  - {name: robust, type: robust, horizon: 24}
  - {name: kl, type: kl, horizon: 24, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 24, epsilon: 0.05}
  # A tail values the heat that a plan leaves in the floor, so half the horizon will do. A heavier building needs one.
  - {name: nominal-tail, type: nominal, horizon: 12, tail: true}
  - {name: wasserstein-tail, type: wasserstein, horizon: 12, epsilon: 0.05, tail: true}
