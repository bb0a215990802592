# A model file: a family house with floor heating and a hot-water tank, both on one air-source heat
# pump. family.yaml runs it, and docs/equipment.md explains the keys.

floor_area: 140

nodes:                                     # kWh/K
  - {name: room, capacity: 2}
  - {name: floor, capacity: 8}
  - {name: envelope, capacity: 14}
  - {name: tank, capacity: 0.35}           # 300 litres

links:                                     # kW/K
  - {between: [room, floor], conductance: 1.1}
  - {between: [room, envelope], conductance: 0.8}
  - {between: [room, outdoor], conductance: 0.07}
  - {between: [envelope, outdoor], conductance: 0.12}
  - {between: [floor, ground], conductance: 0.02}
  - {between: [tank, room], conductance: 0.002}        # standing losses

zones: [room]
tanks: [tank]

inputs:                                    # kW of heat
  - name: heating
    heats: floor
    machine: heat_pump                     # shares its capacity with hot_water
    max: {-15: 5.5, -7: 6.5, 7: 8.5}       # by outdoor °C
    cop_by_flow: typical                   # a hotter flow lowers the COP; see docs/heat-pumps.md
    emitter: 0.9                           # kW/K from the water to the floor
    min_when_on: 2.4                       # off, or at least this
    min_run_minutes: 120
    start_cost: 0.02
  - name: hot_water
    heats: tank
    machine: heat_pump
    max: {-15: 4.5, -7: 5.5, 7: 7}
    cop_by_flow: {35: {-7: 3.0, 7: 5.1}, 55: {-7: 1.9, 7: 3.3}, 65: {-7: 1.5, 7: 2.5}}
    emitter: 0.9                           # the tank's coil
    max_flow: 62

solar: {room: 2, floor: 2}
gains: room
