# A model file: a light office behind a glass front, with electric heating. sunny-office.yaml runs it.

floor_area: 100

nodes:                                     # kWh/K
  - {name: room, capacity: 0.6}
  - {name: fabric, capacity: 4}

links:                                     # kW/K
  - {between: [room, outdoor], conductance: 0.3}       # glass and fresh air
  - {between: [room, fabric], conductance: 0.5}
  - {between: [fabric, outdoor], conductance: 0.05}

zones: [room]

inputs:
  - {name: heating, heats: room, max: 20, cop: 1}

solar: {room: 15, fabric: 3}               # aperture in m²
gains: {room: 1}
