floor_area: 80
nodes:
  - {name: room, capacity: 1.5}
  - {name: floor, capacity: 9}
links:
  - {between: [room, floor], conductance: 1}
  - {between: [room, outdoor], conductance: 0.15}
  - {between: [floor, ground], conductance: 0.02}
zones: [room]
inputs:
  - {name: heating, max: 8, heats: {room: 0.5, floor: 0.5}, cop: {-7: 2.5, 7: 4}}
  - {name: cooling, min: 0, max: 4, cools: room, cop: 3}
solar: {room: 3}
gains: room
