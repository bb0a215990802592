# A model file: heavy-house.yaml with a heat pump from a datasheet, sunshine and internal gains.
# heat-pump.yaml runs it.

floor_area: 120

nodes:                                     # kWh/K
  - {name: room, capacity: 1.5}
  - {name: floor, capacity: 12}
  - {name: envelope, capacity: 15}

links:                                     # kW/K
  - {between: [room, floor], conductance: 1.0}
  - {between: [room, envelope], conductance: 0.8}
  - {between: [room, outdoor], conductance: 0.07}
  - {between: [envelope, outdoor], conductance: 0.15}
  - {between: [floor, ground], conductance: 0.03}

zones: [room]

inputs:
  - name: heat_pump
    heats: floor
    max: 9                                 # kW of heat
    cop_by_flow:                           # a datasheet: by flow °C, and then by outdoor °C
      35: {-15: 2.2, -7: 2.9, 2: 4.1, 7: 4.9, 15: 6.0}
      45: {-15: 1.8, -7: 2.4, 2: 3.3, 7: 3.8, 15: 4.7}
      55: {-15: 1.5, -7: 1.9, 2: 2.6, 7: 3.0, 15: 3.7}
    emitter: 0.8                           # kW/K from the water to the floor
    heating_curve: {-15: 36, 15: 23}       # the pump's own; plan gives its flow as an offset from this

solar: {room: 2, floor: 3}                 # aperture in m²: times the irradiance, the heat that enters
gains: room                                # where the scenario's internal gains go
