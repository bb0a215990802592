building: house.yaml
timezone: Europe/Berlin
period: {start: 2025-01-30T12:00, days: 0.5}
weather: {file: weather.csv}
forecast: {error: medium, seed: 1}
solar: {forecast: {error: medium}}
gains: 3
currency: EUR
price: {file: prices.csv, add: {periods: [{from: "17:00", to: "21:00", value: 0.09}], otherwise: 0.04}, vat: 0.19}
export_price: 0.08
peak_price: 0.4
pv: {peak_kw: 6}
base_load: {periods: [{from: "17:00", to: "22:00", value: 0.8}], otherwise: 0.3}
tanks: {tank: {min: 45, max: 60, draws: {periods: [{from: "19:00", to: "22:00", value: 1.45}], otherwise: 0.05}}}
comfort: {otherwise: {min: 20.5, max: 23.5}, penalty: 1}
controllers:
  - {name: thermostat, type: thermostat, heating_curve: true, hysteresis: 1, tank_margin: 4, discomfort_target: 1}
  - {name: predictive, type: nominal, horizon: 6, tail: true, integer_steps: 3, discomfort_target: 1}
  - {name: optimum, type: optimum}
