# What would a family save, at the same comfort? A heat pump, a hot-water tank, PV and a retail
# tariff on hourly prices. office.yaml explains the basic keys, and docs/equipment.md the others.
#   ./thermohedge run scenarios/family.yaml

building: family-house.yaml
timezone: UTC
period: {start: 2025-02-01T00:00, days: 56}

weather: {file: ../data/synthetic-weather.csv, ground: 10}
forecast: {error: medium, seed: 1}
solar: {forecast: {error: medium}}
gains: 3                       # W per m² of floor

currency: EUR
price:                         # (file + add) × (1 + vat)
  file: ../data/synthetic-prices.csv
  add:                         # the grid's fee
    periods:
      - {from: "17:00", to: "21:00", value: 0.09}
    otherwise: 0.04
  vat: 0.19
export_price: 0.08
pv: {peak_kw: 6}
base_load:                     # kW
  periods:
    - {from: "17:00", to: "22:00", value: 0.8}
  otherwise: 0.3

tanks:
  tank:
    min: 45
    max: 60
    draws:                     # kW of heat: 7.7 kWh a day
      periods:
        - {from: "06:00", to: "08:00", value: 1.2}
        - {from: "19:00", to: "22:00", value: 1.45}
      otherwise: 0.05

comfort:
  otherwise: {min: 20.5, max: 23.5}
  penalty: 1

controllers:                   # one target, in K·h per week, gives both the same comfort
  - {name: thermostat, type: thermostat, heating_curve: true, hysteresis: 1, tank_margin: 4, discomfort_target: 1}
  - {name: predictive, type: nominal, horizon: 24, tail: true, integer_steps: 6, discomfort_target: 1}
  - {name: optimum, type: optimum}         # an estimate of what is left to gain
