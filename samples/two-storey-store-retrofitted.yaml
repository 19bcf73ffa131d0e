# The worked example of Bruneau (1994), section 5, with the paper's retrofit.
# Published: all that is published of the store as found; four crosswalls of 2.25 m at 13 kN/m,
# 5.75 m apart; and through-bolts at 0.5 m. The paper prints their strengths per metre, but they
# meet its own demands only if read per bolt, as here.
# Invented: the sizes of the braces, the frame and the added strength, which just meet the demands.
# The verdict is `review`, because the paper gives piers for the north wall alone.
format: 1
name: Two-storey store, retrofitted
units: SI
procedure: cgseeb

seismic:
  velocity_ratio: 0.4
  velocity_zone: 6
  acceleration_zone: 6
  importance: 1.0
  foundation: 1.3
  epa: 0.4

masonry:
  shear_strength: 0.2 MPa
  bonded: true

storeys:
  - {name: first, height: 4.26 m}
  - {name: second, height: 3.2 m}

diaphragms:
  - name: floor
    storey: first
    construction: double-board
    shear_strength: 26 kN/m
    dead_load: 1.60 kPa
    bears_on: {east: 4.57 m, west: 4.57 m}
  - name: roof
    storey: second
    construction: straight-sheathing
    shear_strength: 4.4 kN/m
    dead_load: 1.34 kPa
    bears_on: {east: 4.57 m, west: 4.57 m}

walls:
  - name: north
    from: [0, 28.96]
    to: [9.144, 28.96]
    parapet: {height: 0.61 m, braced: {spacing: 2 m, strength: 6 kN}}
    storeys:
      first:
        thickness: 330 mm
        weight: 6.3 kPa
        opening_area: {upper: 1.82 m2}
        added_strength: 65 kN
        piers:
          - {width: 1.98 m, height: 2.13 m, load: 71.3 kN}
          - {width: 0.46 m, height: 1.07 m, load: 29.2 kN}
          - {width: 1.02 m, height: 1.07 m, load: 51.4 kN}
          - {width: 0.76 m, height: 1.07 m, load: 45.6 kN}
          - {width: 0.30 m, height: 1.68 m, load: 34.9 kN}
          - {width: 0.61 m, height: 1.68 m, load: 31.7 kN}
      second:
        thickness: 230 mm
        weight: 4.4 kPa
        unsupported_height: 3.7 m
        braced: {spacing: 1.8 m, strength: 12 kN, deflection: 30 mm}
        opening_area: {lower: 1.43 m2, upper: 3.64 m2}
        piers:
          - {width: 1.93 m, height: 1.22 m, load: 19.2 kN}
          - {width: 0.533 m, height: 1.22 m, load: 14.0 kN}
          - {width: 0.838 m, height: 2.13 m, load: 23.9 kN}
          - {width: 0.66 m, height: 1.22 m, load: 16.3 kN}

  - name: south
    from: [0, 0]
    to: [9.144, 0]
    parapet: {height: 0.46 m, braced: {spacing: 2 m, strength: 6 kN}}
    storeys:
      first:
        thickness: 330 mm
        weight: 6.3 kPa
        open_front: true
        frame: {strength: 350 kN, stiffness: 11 kN/mm}
        opening_area: {upper: 9.36 m2}
      second:
        thickness: 230 mm
        weight: 4.4 kPa
        unsupported_height: 3.7 m
        braced: {spacing: 1.8 m, strength: 12 kN, deflection: 30 mm}
        opening_area: {lower: 3.64 m2, upper: 3.64 m2}

  - name: east
    from: [9.144, 0]
    to: [9.144, 28.96]
    parapet: {height: 0.533 m, braced: {spacing: 2 m, strength: 6 kN}}
    storeys:
      first:
        thickness: 330 mm
        weight: 6.3 kPa
        opening_area: {upper: 12.0 m2}
      second:
        thickness: 230 mm
        weight: 4.4 kPa
        unsupported_height: 3.7 m
        braced: {spacing: 1.8 m, strength: 12 kN, deflection: 30 mm}
        opening_area: {lower: 14.25 m2, upper: 15.33 m2}

  - name: west
    from: [0, 0]
    to: [0, 28.96]
    parapet: {height: 0.533 m, braced: {spacing: 2 m, strength: 6 kN}}
    storeys:
      first:
        thickness: 330 mm
        weight: 6.3 kPa
        opening_area: {upper: 6.0 m2}
      second:
        thickness: 230 mm
        weight: 4.4 kPa
        unsupported_height: 3.7 m
        braced: {spacing: 1.8 m, strength: 12 kN, deflection: 30 mm}
        opening_area: {lower: 14.25 m2, upper: 18.58 m2}

crosswalls:
  - {storey: second, along: x, at: 5.855 m, length: 2.25 m, shear_strength: 13 kN/m, new: true}
  - {storey: second, along: x, at: 11.605 m, length: 2.25 m, shear_strength: 13 kN/m, new: true}
  - {storey: second, along: x, at: 17.355 m, length: 2.25 m, shear_strength: 13 kN/m, new: true}
  - {storey: second, along: x, at: 23.105 m, length: 2.25 m, shear_strength: 13 kN/m, new: true}

anchors:
  - {walls: all, diaphragms: all, spacing: 0.5 m, tension: 12 kN, shear: 13 kN}

hazards: none
