plant:
  fmu: house.fmu
  inputs: {heating: {variable: u, scale: fraction, max: 2, measured: {variable: pump.Q, scale: 1}}}
  zones: {room: {variable: slab.T, unit: K}}
  power: [pump.P]
  weather: {outdoor: weather.TOut, solar: {variable: weather.HGloHor, scale: 1}}
  parameters: {loss: 120, ownLoop: false}
  communication_seconds: 600
  timeout_seconds: 30
period: {start: 2025-01-13T00:00, days: 1}
weather: {file: weather.csv}
forecast: {error: none}
price: 0.3
comfort: {otherwise: {min: 20}, penalty: 1}
controllers: [{type: excite}]
