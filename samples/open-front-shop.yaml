# A one-storey shop with a glazed front. Its roof cantilevers from the rear wall.
# Every figure is invented.
format: 1
name: Open-front shop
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
  shear_strength: 0.3 MPa
  bonded: true

storeys:
  - {name: ground, height: 4.2 m}

diaphragms:
  - name: roof
    storey: ground
    construction: straight-sheathing
    dead_load: 1.1 kPa
    bears_on: {left: 4 m, right: 4 m}

walls:
  - name: front
    from: [0, 0]
    to: [8, 0]
    parapet: {height: 1.3 m}
    storeys:
      ground:
        thickness: 330 mm
        open_front: true
        openings:
          - {at: 0.4 m, width: 7.2 m, sill: 0 m, height: 3.2 m}

  - name: rear
    from: [0, 14]
    to: [8, 14]
    parapet: {height: 0.4 m}
    storeys:
      ground:
        thickness: 330 mm
        openings:
          - {at: 1.2 m, width: 1.0 m, sill: 0 m, height: 2.1 m}
          - {at: 4.6 m, width: 1.5 m, sill: 0.9 m, height: 1.5 m}

  - name: left
    from: [0, 0]
    to: [0, 14]
    parapet: {height: 0.6 m}
    storeys:
      ground: {thickness: 330 mm, openings: none}

  - name: right
    from: [8, 0]
    to: [8, 14]
    parapet: {height: 0.6 m}
    storeys:
      ground: {thickness: 330 mm, openings: none}

anchors:
  - {walls: all, diaphragms: all, spacing: 1.2 m, tension: 20 kN, shear: 9 kN}
  - {walls: [front], diaphragms: [roof], none: true}

hazards:
  - {kind: beams-on-piers, wall: front, note: The shopfront lintel bears on two brick piers.}
  - {kind: cornices, wall: front, weight: 9 kN}
