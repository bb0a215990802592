# A whole building: twelve classrooms, heated and cooled by one heat pump, on hourly prices with a charge
# on each month's peak. office.yaml explains the basic keys, and docs/equipment.md the others.
#   ./thermohedge run scenarios/school.yaml
#   ./thermohedge run scenarios/school.yaml --set 'period={start: 2025-01-01, days: 365}'

building: school-building.yaml
timezone: UTC
period: {start: 2025-01-13T00:00, days: 7}

weather: {file: ../data/synthetic-weather.csv}
forecast: {error: medium, seed: 1}
gains:                         # W per m² of floor
  periods:
    - {from: "08:00", to: "15:00", days: weekdays, value: 25}
  otherwise: 1

price: {file: ../data/synthetic-prices.csv}
peak_price: 10                 # per kW of each month's highest load

comfort:
  occupied: {from: "08:00", to: "16:00", days: weekdays, min: 20, max: 25}
  otherwise: {min: 15, max: 30}
  penalty: 1

controllers:                   # one target, in K·h per week, for both
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, discomfort_target: 6}
  - {name: predictive, type: nominal, horizon: 24, tail: true, discomfort_target: 6}
