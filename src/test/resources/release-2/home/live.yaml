# Every part that remembers is at work: the plant loses more heat than the model.
building: house.yaml
plant: leaky-house.yaml
period: {start: 2025-01-30T06:00, days: 0.875}
estimator: {type: kalman, noise: 0, offset: true}
weather: {file: weather.csv}
forecast: {error: medium}
gains: {periods: [{from: "17:00", to: "22:00", value: 6}], otherwise: 1}
price: {file: prices.csv}
peak_price: 0.4
pv: {peak_kw: 3}
base_load: {periods: [{from: "17:00", to: "20:00", value: 0.8}], otherwise: 0.3}
tanks: {tank: {min: 45, max: 60, draws: {periods: [{from: "19:00", to: "21:00", value: 1.5}], otherwise: 0.1}}}
comfort:
  occupied: {from: "07:00", to: "22:00", min: 20.5, max: 23}
  otherwise: {min: 19}
  penalty: 2
uncertainty: {learn: {sources: [model], samples: 3}}
controllers:
  - {name: predictive, type: wasserstein, horizon: 3, epsilon: 0, gap: 1e-9, discomfort_target: 1}
  - {name: thermostat, type: thermostat, heating_curve: true, optimal_start: true, discomfort_target: 1}
  - {name: hysteresis, type: thermostat, hysteresis: 1, tank_margin: 4, discomfort_target: 1}
  - {name: excite, type: excite}
