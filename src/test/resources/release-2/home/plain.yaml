building: room.yaml
period: {start: 2025-01-28, days: 2}
weather: {file: weather.csv}
forecast: {error: medium}
price: {file: prices.csv}
comfort: {otherwise: {min: 20.5, max: 23.5}, penalty: 1}
controllers:
  - {name: thermostat, type: thermostat}
  - {name: predictive, type: nominal, horizon: 3, tail: true}
