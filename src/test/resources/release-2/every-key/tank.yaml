floor_area: 80
nodes: [{name: room, capacity: 3}, {name: tank, capacity: 0.3}]
links: [{between: [room, outdoor], conductance: 0.15}, {between: [tank, room], conductance: 0.002}]
zones: [room]
tanks: [tank]
inputs:
  - {name: heating, heats: room, max: {-7: 5, 7: 8}, machine: pump, min_when_on: 2, start_cost: 0.1, min_run_minutes: 60}
  - {name: water, heats: tank, max: 4, machine: pump}
  - {name: boiler, heats: room, max: 6, price: 0.1, co2: 0.2}
solar: {room: 3}
gains: room
steady_gains: {room: 0.1}
