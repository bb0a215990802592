# A model file: a heavy house with floor heating, as a network of heat capacities and conductances.
# docs/your-own-building.md explains every key.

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

inputs:                                    # docs/heat-pumps.md explains these keys
  - name: heating
    heats: floor
    max: 9                                 # kW of heat
    cop_by_flow: typical                   # an average air-to-water pump: a hotter flow lowers its COP
    emitter: 0.8                           # kW/K from the water to the floor
