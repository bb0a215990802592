# A heat pump at 15-minute steps. Its COP follows the flow and the weather: controllers plan with
# the forecast, and the bill has the actual weather. office.yaml explains the basic keys.
#   ./thermohedge run scenarios/heat-pump.yaml

building: heat-pump-house.yaml
step_minutes: 15               # an RC network runs at any step from 5 to 60 minutes
timezone: UTC
period: {start: 2025-02-10T00:00, days: 3}

weather: {file: ../data/synthetic-weather.csv, ground: 10}   # sunshine comes from the same file
forecast: {error: medium, seed: 1}
gains:                         # W per m² of floor
  periods:
    - {from: "06:30", to: "08:30", value: 4}
    - {from: "17:00", to: "23:00", value: 5}
  otherwise: 2

price: {file: ../data/synthetic-prices.csv}
co2: 0.35                      # kg per kWh of electricity; reported, not optimised

comfort:
  occupied: {from: "07:00", to: "22:00", min: 20.5, max: 22}
  otherwise: {min: 20, max: 22}
  penalty: 2

uncertainty:
  subsets:
    - {min: -3, max: -1, probability: 0.17}
    - {min: -1, max: 1, probability: 0.59}
    - {min: 1, max: 3, probability: 0.24}
  samples: {count: 10}

controllers:                   # a horizon is in steps, so 48 is 12 hours
  - {name: thermostat, type: thermostat, margin: 0.1}
  - {name: perfect, type: perfect, horizon: 48, tail: true}
  - {name: nominal, type: nominal, horizon: 48, tail: true}
  - {name: robust, type: robust, horizon: 48, tail: true}
  - {name: kl, type: kl, horizon: 48, tail: true, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 48, tail: true, epsilon: 0.05}
