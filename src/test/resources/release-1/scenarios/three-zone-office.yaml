# A model file: one storey with a sunny side, a shaded side and a meeting room between them. Each
# zone has a cooler of its own, and one heating loop serves all three. summer-office.yaml runs it.

floor_area: 300

nodes:                                     # kWh/K
  - {name: south, capacity: 1.2}
  - {name: north, capacity: 1.2}
  - {name: meeting, capacity: 0.6}
  - {name: south_slab, capacity: 7}
  - {name: north_slab, capacity: 7}

links:                                     # kW/K
  - {between: [south, outdoor], conductance: 0.20}     # façade and fresh air
  - {between: [north, outdoor], conductance: 0.18}
  - {between: [meeting, outdoor], conductance: 0.06}
  - {between: [south, south_slab], conductance: 0.7}
  - {between: [north, north_slab], conductance: 0.7}
  - {between: [south, meeting], conductance: 0.08}     # partitions
  - {between: [north, meeting], conductance: 0.08}
  - {between: [south, north], conductance: 0.05}

zones: [south, north, meeting]

inputs:                                    # kW of heat added or removed; never negative
  - {name: heating, heats: {south: 0.42, north: 0.42, meeting: 0.16}, max: 20, cop: 3}
  - {name: south_cooling, cools: south, max: 8, cop: {20: 5.0, 35: 3.0}}
  - {name: north_cooling, cools: north, max: 5, cop: {20: 5.0, 35: 3.0}}
  - {name: meeting_cooling, cools: meeting, max: 3, cop: {20: 5.0, 35: 3.0}}

solar: {south: 3, south_slab: 3, north: 1} # aperture in m²
gains: {south: 0.38, north: 0.38, meeting: 0.24}       # shares of the internal gains
