# The building of docs/walkthrough.md, part-way through its survey. Every figure is invented.
format: 1
name: Corner bakery
units: US
procedure: abk
seismic: {epa: 0.4}
masonry:
  unit_weight: 120 pcf
  bonded: yes
storeys:
  - {name: ground, height: 13'-6"}

walls:
  - name: front
    from: [0, 0]
    to: [25, 0]
    parapet: {height: 3'-4"}
    storeys:
      ground:
        thickness: 13"
        openings:
          - {at: 3'-0", width: 6'-0", sill: 2'-6", height: 6'-0"}
          - {at: 12'-6", width: 3'-6", sill: 0, height: 8'-6"}
  - name: rear
    from: [0, 50]
    to: [25, 50]
    parapet: none
    storeys:
      ground: {thickness: 13"}
  - name: left
    from: [0, 0]
    to: [0, 50]
    parapet: {height: 1'-2"}
    storeys: &solid
      ground: {thickness: 13", openings: none}
  - {name: right, from: [25, 0], to: [25, 50], parapet: {height: 1'-2"}, storeys: *solid}

diaphragms:
  - name: roof
    storey: ground
    construction: diagonal-sheathing
    dead_load: 22 psf
    bears_on: {left: 12'-6", right: 12'-6"}
anchors:
  - {walls: [left, right], diaphragms: all, spacing: 4'-0", tension: 4500 lb, shear: 2000 lb}
  - {walls: [front, rear], diaphragms: all, none: true}
hazards: none
