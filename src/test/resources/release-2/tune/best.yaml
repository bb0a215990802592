building: /study/home/room.yaml
period: {start: '2025-01-28', days: 2}
weather: {file: /study/home/weather.csv}
forecast: {error: medium}
price: {file: /study/home/prices.csv}
comfort:
  otherwise: {min: 20.5, max: 23.5}
  penalty: 1
controllers:
- {name: predictive, type: nominal, horizon: 4, tail: true}
