# A model file: heavy-house.yaml with a COP of 3 at any load. No real heat pump has that, so shifting
# load looks better here than it is. Its problem is linear, which gives studies of the method a true optimum.

floor_area: 120                            # m²

nodes:                                     # capacity in kWh/K; the state, in this order
  - {name: room, capacity: 1.5}            # air and furniture
  - {name: floor, capacity: 12}            # the heated slab
  - {name: envelope, capacity: 15}         # walls and roof

links:                                     # conductance in kW/K; outdoor and ground need no node
  - {between: [room, floor], conductance: 1.0}
  - {between: [room, envelope], conductance: 0.8}
  - {between: [room, outdoor], conductance: 0.07}      # windows and ventilation
  - {between: [envelope, outdoor], conductance: 0.15}
  - {between: [floor, ground], conductance: 0.03}

zones: [room]                              # the nodes in which comfort is judged

inputs:                                    # kW of heat; the bill is for heat / cop
  - {name: heating, heats: floor, max: 9, cop: 3}
