# An RC network fitted by "thermohedge identify".
# Heat loss 0.150 kW/K (95 %: 0.150 to 0.150).
floor_area: 100  # m², not fitted
step_minutes: 60
nodes:
  - {name: room, capacity: 2}  # 2.00 kWh/K (95 %: 1.99 to 2.01)
  - {name: mass, capacity: 6}  # 6.00 kWh/K (95 %: 5.98 to 6.02)
links:
  - {between: [room, mass], conductance: 0.8}  # 0.800 kW/K (95 %: 0.797 to 0.803)
  - {between: [room, outdoor], conductance: 0.15}  # 0.150 kW/K (95 %: 0.150 to 0.150)
solar: {room: 2}  # 2.00 m² (95 %: 1.99 to 2.01)
zones: [room]
inputs:  # In the run's own units. kw_per_unit / cop is the power that a unit bought there.
  - {name: heating, heats: room, max: 9, cop: 1}
