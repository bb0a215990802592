# A model file: heavy-house.yaml with an air-source heat pump, sunshine and internal gains.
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
    cop: {-15: 2.0, -7: 2.7, 2: 3.5, 7: 4.4, 15: 5.4}   # by outdoor °C; level beyond the ends

solar: {room: 2, floor: 3}                 # aperture in m²: times the irradiance, the heat that enters
gains: room                                # where the scenario's internal gains go
