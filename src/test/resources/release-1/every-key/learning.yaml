building: office
period: {start: 2025-01-07, days: 0.05}
weather: {file: history.csv, ground: 18}
forecast: {error: low, correct: regression}
price: 0.3
comfort: {otherwise: {min: 20}, penalty: 2}
uncertainty:
  learn: {subsets: 2, samples: 3, window_days: 4, shape: intervals, coverage: 0.9, confidence: 0.9}
controllers: [{type: kl, horizon: 2, rho: 0.1}]
