# Has every kind of section that the scenario schema knows.
building: network.yaml
plant: network.yaml
step_minutes: 60
timezone: Europe/Berlin
period: {start: 2025-01-13T03:00, days: 0.1}
initial_state: [20, 21]
estimator: {type: kalman, noise: 0.05, seed: 3, offset: true}
weather: {file: series.csv, column: temperature, unit: C, ground: 10, date_order: day-first, max_gap_hours: 2}
solar: {column: solar, forecast: previous-day}
gains:
  periods: [{from: "08:00", to: "17:00", days: [mon-fri], value: 5}]
  otherwise: 1
  holidays: [2025-01-01]
forecast: {error: subsets, seed: 2, correct: none}
price: {file: series.csv, column: price}
co2: 0.3
comfort:
  occupied: [{from: "04:00", to: "18:00", days: weekdays, min: 21, max: 24}]
  otherwise: {min: 16}
  holidays: [{from: 2025-12-24, to: 2025-12-26}]
  zones: {room: {otherwise: {min: 17, max: 26}}}
  penalty: 2
uncertainty:
  subsets:
    - {min: -2, max: 0, probability: 0.5}
    - {min: 0, max: 2, probability: 0.5}
  samples: {count: 2}
controllers:
  - {type: thermostat, preheat_hours: 1, margin: 0.2}
  - {name: a, type: kl, horizon: 3, rho: 0.1, branching: 2, gap: 0.0001, search: auto, solver: ojalgo}
  - {name: b, type: wasserstein, horizon: 2, committed: 2, epsilon: 0.1, time_limit: 5, iteration_limit: 50}
