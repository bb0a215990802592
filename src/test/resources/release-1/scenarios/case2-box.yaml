# The paper's Case 2, location and transport, against the one box that holds all four.
#   ./thermohedge solve scenarios/case2-box.yaml
# The boxes are the paper's; sites, costs and demands are Zeng and Zhao's (2013). See docs/paper-cases.md.

first_stage:     # minimise c.x with A x <= q: only an open site has capacity
  names: [open 1, open 2, open 3, capacity 1, capacity 2, capacity 3]
  c: [400, 414, 326, 18, 25, 20]
  A:
    - [-800, 0, 0, 1, 0, 0]
    - [0, -800, 0, 0, 1, 0]
    - [0, 0, -800, 0, 0, 1]
  q: [0, 0, 0]
  lower: [0, 0, 0, 0, 0, 0]
  upper: [1, 1, 1, null, null, null]
  integer: [0, 1, 2]

second_stage:    # minimise b.y with T x + W y + M v <= h: y ships from each site to each customer
  b: [22, 33, 24, 33, 23, 30, 20, 25, 27]
  lower: [0, 0, 0, 0, 0, 0, 0, 0, 0]
  # Three rows keep each site within its capacity, and three meet each demand of -h + 40 v.
  T:
    - [0, 0, 0, -1, 0, 0]
    - [0, 0, 0, 0, -1, 0]
    - [0, 0, 0, 0, 0, -1]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
  W:
    - [1, 1, 1, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 1, 1, 1, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 1, 1, 1]
    - [-1, 0, 0, -1, 0, 0, -1, 0, 0]
    - [0, -1, 0, 0, -1, 0, 0, -1, 0]
    - [0, 0, -1, 0, 0, -1, 0, 0, -1]
  M:
    - [0, 0, 0]
    - [0, 0, 0]
    - [0, 0, 0]
    - [40, 0, 0]
    - [0, 40, 0]
    - [0, 0, 40]
  h: [0, 0, 0, -206, -274, -220]

uncertainty:     # v lies in any one subset D v <= d
  subsets:
    - d: [1.2, 1.2, 1.2, 0, 0, 0]
      D: [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, 0, 0], [0, -1, 0], [0, 0, -1]]

objective:
  type: robust
