# A small, well-anchored workshop that passes every check. Every figure is invented.
format: 1
name: Workshop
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
  shear_strength: 0.4 MPa
  bonded: true

storeys:
  - {name: ground, height: 3.8 m}

diaphragms:
  - name: roof
    storey: ground
    construction: diagonal-sheathing
    dead_load: 1.0 kPa
    bears_on: {west: 4.5 m, east: 4.5 m}

walls:
  - name: south
    from: [0, 0]
    to: [9, 0]
    parapet: {height: 0.45 m}
    storeys:
      ground:
        thickness: 330 mm
        openings:
          - {at: 3.7 m, width: 1.6 m, sill: 0 m, height: 2.2 m}

  - name: north
    from: [0, 14]
    to: [9, 14]
    parapet: {height: 0.45 m}
    storeys:
      ground: {thickness: 330 mm, openings: none}

  - name: west
    from: [0, 0]
    to: [0, 14]
    parapet: {height: 0.45 m}
    storeys:
      ground: &side_wall
        thickness: 330 mm
        openings:
          - {at: 3.0 m, width: 1.5 m, sill: 0.9 m, height: 1.5 m}
          - {at: 9.5 m, width: 1.5 m, sill: 0.9 m, height: 1.5 m}

  - name: east
    from: [9, 0]
    to: [9, 14]
    parapet: {height: 0.45 m}
    storeys:
      ground: *side_wall

anchors:
  - {walls: all, diaphragms: all, spacing: 1.2 m, tension: 20 kN, shear: 12 kN, below_top: 0.45 m}

hazards: none
