# A model file: twelve classrooms on two floors, three on each side of a corridor. A name is the floor
# (g for ground, u for upper), the side (s or n) and a number. school.yaml runs it.

floor_area: 780

nodes:                                     # kWh/K: each room's air and furniture, and its structure
  - {name: gs1, capacity: 0.80}
  - {name: gs1_mass, capacity: 6.0}
  - {name: gs2, capacity: 0.85}
  - {name: gs2_mass, capacity: 6.3}
  - {name: gs3, capacity: 0.90}
  - {name: gs3_mass, capacity: 6.6}
  - {name: gn1, capacity: 0.95}
  - {name: gn1_mass, capacity: 6.9}
  - {name: gn2, capacity: 0.80}
  - {name: gn2_mass, capacity: 7.2}
  - {name: gn3, capacity: 0.85}
  - {name: gn3_mass, capacity: 6.0}
  - {name: us1, capacity: 0.90}
  - {name: us1_mass, capacity: 6.3}
  - {name: us2, capacity: 0.95}
  - {name: us2_mass, capacity: 6.6}
  - {name: us3, capacity: 0.80}
  - {name: us3_mass, capacity: 6.9}
  - {name: un1, capacity: 0.85}
  - {name: un1_mass, capacity: 7.2}
  - {name: un2, capacity: 0.90}
  - {name: un2_mass, capacity: 6.0}
  - {name: un3, capacity: 0.95}
  - {name: un3_mass, capacity: 6.3}

links:                                     # kW/K
  - {between: [gs1, gs1_mass], conductance: 0.6}
  - {between: [gs2, gs2_mass], conductance: 0.6}
  - {between: [gs3, gs3_mass], conductance: 0.6}
  - {between: [gn1, gn1_mass], conductance: 0.6}
  - {between: [gn2, gn2_mass], conductance: 0.6}
  - {between: [gn3, gn3_mass], conductance: 0.6}
  - {between: [us1, us1_mass], conductance: 0.6}
  - {between: [us2, us2_mass], conductance: 0.6}
  - {between: [us3, us3_mass], conductance: 0.6}
  - {between: [un1, un1_mass], conductance: 0.6}
  - {between: [un2, un2_mass], conductance: 0.6}
  - {between: [un3, un3_mass], conductance: 0.6}
  # Façades and fresh air. Corner rooms and those under the roof lose more.
  - {between: [gs1, outdoor], conductance: 0.090}
  - {between: [gs2, outdoor], conductance: 0.070}
  - {between: [gs3, outdoor], conductance: 0.090}
  - {between: [gn1, outdoor], conductance: 0.090}
  - {between: [gn2, outdoor], conductance: 0.070}
  - {between: [gn3, outdoor], conductance: 0.090}
  - {between: [us1, outdoor], conductance: 0.105}
  - {between: [us2, outdoor], conductance: 0.085}
  - {between: [us3, outdoor], conductance: 0.105}
  - {between: [un1, outdoor], conductance: 0.105}
  - {between: [un2, outdoor], conductance: 0.085}
  - {between: [un3, outdoor], conductance: 0.105}
  # Partitions, the corridor and the ceilings.
  - {between: [gs2, gs1], conductance: 0.04}
  - {between: [gs3, gs2], conductance: 0.04}
  - {between: [gn1, gs1], conductance: 0.02}
  - {between: [gn2, gn1], conductance: 0.04}
  - {between: [gn2, gs2], conductance: 0.02}
  - {between: [gn3, gn2], conductance: 0.04}
  - {between: [gn3, gs3], conductance: 0.02}
  - {between: [us1_mass, gs1], conductance: 0.06}
  - {between: [us2, us1], conductance: 0.04}
  - {between: [us2_mass, gs2], conductance: 0.06}
  - {between: [us3, us2], conductance: 0.04}
  - {between: [us3_mass, gs3], conductance: 0.06}
  - {between: [un1, us1], conductance: 0.02}
  - {between: [un1_mass, gn1], conductance: 0.06}
  - {between: [un2, un1], conductance: 0.04}
  - {between: [un2, us2], conductance: 0.02}
  - {between: [un2_mass, gn2], conductance: 0.06}
  - {between: [un3, un2], conductance: 0.04}
  - {between: [un3, us3], conductance: 0.02}
  - {between: [un3_mass, gn3], conductance: 0.06}

zones: [gs1, gs2, gs3, gn1, gn2, gn3, us1, us2, us3, un1, un2, un3]

machines:
  pump: {max: 50}                          # kW of heating and cooling in all

inputs:                                    # a fan coil in each room, on that one reversible heat pump
  - {name: heat_gs1, heats: gs1, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_gs2, heats: gs2, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_gs3, heats: gs3, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_gn1, heats: gn1, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_gn2, heats: gn2, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_gn3, heats: gn3, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_us1, heats: us1, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_us2, heats: us2, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_us3, heats: us3, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_un1, heats: un1, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_un2, heats: un2, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: heat_un3, heats: un3, max: 6, cop: {-7: 2.6, 7: 3.8}, machine: pump}
  - {name: cool_gs1, cools: gs1, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_gs2, cools: gs2, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_gs3, cools: gs3, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_gn1, cools: gn1, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_gn2, cools: gn2, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_gn3, cools: gn3, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_us1, cools: us1, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_us2, cools: us2, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_us3, cools: us3, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_un1, cools: un1, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_un2, cools: un2, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}
  - {name: cool_un3, cools: un3, max: 4, cop: {20: 5.0, 35: 3.0}, machine: pump}

# Apertures in m², and shares of the internal gains.
solar: {gs1: 2.5, gs2: 2.5, gs3: 2.5, gn1: 0.8, gn2: 0.8, gn3: 0.8, us1: 2.5, us2: 2.5, us3: 2.5, un1: 0.8, un2: 0.8, un3: 0.8}
gains: {gs1: 0.08, gs2: 0.09, gs3: 0.08, gn1: 0.08, gn2: 0.09, gn3: 0.08, us1: 0.08, us2: 0.09, us3: 0.08, un1: 0.08, un2: 0.09, un3: 0.08}
