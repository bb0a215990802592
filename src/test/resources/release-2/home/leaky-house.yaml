floor_area: 100
nodes: [{name: room, capacity: 2}, {name: walls, capacity: 6}, {name: tank, capacity: 0.35}]
links:
  - {between: [room, outdoor], conductance: 0.2}
  - {between: [room, walls], conductance: 0.8}
  - {between: [tank, room], conductance: 0.002}
zones: [room]
tanks: [tank]
inputs:
  - {name: heat, heats: room, max: {-7: 7, 7: 9}, cop: {-7: 2.7, 7: 4.4}, machine: pump,
     min_when_on: 4, min_run_minutes: 120, start_cost: 0.03}
  - {name: water, heats: tank, max: 6, cop: 2.5, machine: pump}
solar: {room: 2}
gains: room
