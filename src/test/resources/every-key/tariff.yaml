building: tank.yaml
period: {start: 2025-01-13T03:00, days: 0.05}
weather: {file: series.csv, column: temperature, unit: C}
solar: {column: solar, forecast: {error: low}}
gains: {periods: [], otherwise: 2, actual: {people: 2, presence: 0.5, stay_hours: 3}}
forecast: {error: low}
price: {periods: [], otherwise: 0.1, vat: 0.2, add: {periods: [], otherwise: 0.1}}
export_price: {file: series.csv, column: price}
peak_price: {price: {periods: [{months: oct-mar, value: 2}], otherwise: 0}, minutes: 60, count: 3}
battery: {capacity_kwh: 5, charge_kw: 2, discharge_kw: 2, efficiency: 0.9, min_kwh: 1, initial_kwh: 2, wear_price: 0.02}
grid: {import_kw: 9, export_kw: 2}
base_load: 0.3
pv: {peak_kw: 4, curtail: true}
currency: EUR
co2: 0.3
co2_price: 0.1
tanks: {tank: {min: 45, max: 60, draws: 0.3}}
comfort: {otherwise: {min: 20}, penalty: 2}
uncertainty:
  subsets: [{min: -1, max: 1}, {source: solar, min: -50, max: 50}]
controllers: [{type: robust, horizon: 2, tail: true, integer_steps: 1}]
