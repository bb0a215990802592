# Three zones with cooling, from a Thursday to a Monday of a hot July. Here the upper limit binds, and it
# pays to cool while power is cheap. office.yaml explains the basic keys.
#   ./thermohedge run scenarios/summer-office.yaml

building: three-zone-office.yaml
timezone: UTC
period: {start: 2025-07-24T00:00, days: 5}
initial_state: [24, 23, 24, 24.5, 23.5]    # the default, at the lower limit, would be too cold for July

weather: {file: ../data/synthetic-weather.csv, ground: 15}
forecast: {error: medium, seed: 1}
gains:                         # W per m² of floor
  periods:
    - {from: "08:00", to: "18:00", days: weekdays, value: 22}
  otherwise: 4

price: {file: ../data/synthetic-prices.csv}
co2:                           # kg per kWh; also a number, or a file
  periods:
    - {from: "10:00", to: "16:00", value: 0.2}
  otherwise: 0.4

comfort:
  occupied: {from: "08:00", to: "18:00", days: weekdays, min: 21, max: 25}
  otherwise: {min: 16, max: 30}
  holidays: [2025-08-15]
  penalty: 2                   # per kelvin-hour in each zone
  zones:                       # a zone's own keys replace those above
    meeting:
      occupied:
        - {from: "09:00", to: "17:00", days: weekdays, min: 21, max: 24}
        - {from: "20:00", to: "01:00", days: [sat], min: 20, max: 24}   # across midnight

uncertainty:
  subsets:
    - {min: -3, max: -1, probability: 0.17}
    - {min: -1, max: 1, probability: 0.59}
    - {min: 1, max: 3, probability: 0.24}
  samples: {count: 10}

controllers:
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, margin: 0.5}
  - {name: perfect, type: perfect, horizon: 12}
  - {name: nominal, type: nominal, horizon: 12}
  - {name: robust, type: robust, horizon: 12}
  - {name: kl, type: kl, horizon: 12, rho: 0.01}
  - {name: wasserstein, type: wasserstein, horizon: 12, epsilon: 0.05}
