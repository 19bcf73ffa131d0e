# An L-shaped building: a two-storey block with a stair well, and a one-storey wing that shares
# its east wall. Every figure is invented.
format: 1
name: L-shaped hall
units: SI
procedure: cgseeb

seismic:
  velocity_ratio: 0.3
  velocity_zone: 5
  acceleration_zone: 5
  importance: 1.0
  foundation: 1.3
  epa: 0.3

masonry:
  unit_weight: 19 kN/m3
  shear_strength: 0.35 MPa
  bonded: true

storeys:
  - {name: ground, height: 4.0 m}
  - {name: upper, height: 3.4 m}

diaphragms:
  - name: floor
    storey: ground
    x: [0, 10]
    y: [0, 22]
    construction: double-board
    dead_load: 1.5 kPa
    bears_on: {west: 5 m, east: 5 m}
    openings:
      - {x: [4, 6.5], y: [16, 20]}
  - name: wing roof
    storey: ground
    x: [10, 20]
    y: [0, 9]
    construction: diagonal-sheathing
    dead_load: 1.0 kPa
    bears_on: {wing south: 4.5 m, wing north: 4.5 m}
  - name: roof
    storey: upper
    construction: straight-sheathing
    dead_load: 1.1 kPa
    bears_on: {west: 5 m, east: 5 m}

walls:
  - name: south
    from: [0, 0]
    to: [10, 0]
    parapet: {height: 0.9 m}
    storeys:
      ground:
        thickness: 330 mm
        openings:
          - {at: 1.3 m, width: 1.4 m, sill: 0.9 m, height: 2.0 m}
          - {at: 4.1 m, width: 1.8 m, sill: 0 m, height: 2.9 m}
          - {at: 7.3 m, width: 1.4 m, sill: 0.9 m, height: 2.0 m}
      upper: &gable_end
        thickness: 230 mm
        openings:
          - {at: 1.3 m, width: 1.4 m, sill: 0.9 m, height: 1.6 m}
          - {at: 4.3 m, width: 1.4 m, sill: 0.9 m, height: 1.6 m}
          - {at: 7.3 m, width: 1.4 m, sill: 0.9 m, height: 1.6 m}

  - name: north
    from: [0, 22]
    to: [10, 22]
    parapet: {height: 0.5 m}
    storeys:
      ground:
        thickness: 330 mm
        openings:
          - {at: 4.4 m, width: 1.2 m, sill: 0 m, height: 2.2 m}
      upper: *gable_end

  - name: west
    from: [0, 0]
    to: [0, 22]
    parapet: {height: 0.5 m}
    storeys:
      ground:
        thickness: 330 mm
        openings: &side_windows
          - {at: 2.5 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
          - {at: 7.7 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
          - {at: 12.8 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
          - {at: 18.0 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
      upper: {thickness: 230 mm, openings: *side_windows}

  - name: east
    from: [10, 0]
    to: [10, 22]
    parapet: {height: 0.5 m}
    storeys:
      ground:
        thickness: 330 mm
        openings:
          - {at: 3.6 m, width: 1.8 m, sill: 0 m, height: 2.4 m}
          - {at: 12.8 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
          - {at: 18.0 m, width: 1.5 m, sill: 0.9 m, height: 1.7 m}
      upper: {thickness: 230 mm, openings: *side_windows}

  - name: wing south
    from: [10, 0]
    to: [20, 0]
    parapet: {height: 0.5 m}
    storeys:
      ground: &wing_side
        thickness: 330 mm
        openings:
          - {at: 1.8 m, width: 2.0 m, sill: 0.9 m, height: 2.0 m}
          - {at: 6.2 m, width: 2.0 m, sill: 0.9 m, height: 2.0 m}

  - name: wing north
    from: [10, 9]
    to: [20, 9]
    parapet: {height: 0.5 m}
    storeys:
      ground: *wing_side

  - name: wing east
    from: [20, 0]
    to: [20, 9]
    parapet: {height: 0.5 m}
    storeys:
      ground: {thickness: 330 mm, openings: none}

anchors:
  - {walls: all, diaphragms: all, spacing: 1.2 m, tension: 22 kN, shear: 16 kN}

hazards: none
