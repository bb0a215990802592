# A model file: plain-cop-house.yaml as it was really built, with half as much air leakage again, poorer
# insulation, a lighter floor, and inner walls that the drawings leave out. mismatch.yaml runs it.

floor_area: 120

nodes:                                     # kWh/K
  - {name: room, capacity: 1.2}
  - {name: floor, capacity: 10}
  - {name: envelope, capacity: 15}
  - {name: inner_walls, capacity: 3}

links:                                     # kW/K
  - {between: [room, floor], conductance: 0.9}
  - {between: [room, envelope], conductance: 0.8}
  - {between: [room, inner_walls], conductance: 0.4}
  - {between: [room, outdoor], conductance: 0.105}
  - {between: [envelope, outdoor], conductance: 0.17}
  - {between: [floor, ground], conductance: 0.03}

zones: [room]                              # a plant has the zones and inputs of the building

inputs:
  - {name: heating, heats: floor, max: 9, cop: 3}
