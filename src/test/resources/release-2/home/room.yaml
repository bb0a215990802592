floor_area: 100
nodes: [{name: room, capacity: 2}, {name: walls, capacity: 6}]
links: [{between: [room, outdoor], conductance: 0.15}, {between: [room, walls], conductance: 0.8}]
zones: [room]
inputs: [{name: heating, heats: room, max: 9}]
solar: {room: 2}
