# A three-storey hotel in US units, described by its openings, with shear and pull-out tests.
# Every figure is invented.
format: 1
name: Three-storey hotel
units: US
procedure: abk

project:
  job_number: "0042"

seismic:
  epa: 0.4
  effective_velocity: 0.4
  effective_zone: 6

masonry:
  unit_weight: 120 pcf
  bonded: true
  shear_tests:
    - {stress: 78 psi, overburden: 24 psi, wall: front}
    - {stress: 61 psi, overburden: 9 psi, wall: front}
    - {stress: 84 psi, overburden: 26 psi, wall: rear}
    - {stress: 52 psi, overburden: 8 psi, wall: rear}
    - {stress: 95 psi, overburden: 31 psi, wall: west}
    - {stress: 72 psi, overburden: 20 psi, wall: west}
    - {stress: 58 psi, overburden: 10 psi, wall: west}
    - {stress: 88 psi, overburden: 30 psi, wall: east}
    - {stress: 81 psi, overburden: 19 psi, wall: east}
    - {stress: 66 psi, overburden: 9 psi, wall: east}

storeys:
  - {name: first, height: 14 ft}
  - {name: second, height: 11 ft}
  - {name: third, height: 10'-6"}

diaphragms:
  - name: second floor
    storey: first
    construction: double-board
    dead_load: 28 psf
    bears_on: &joists {west: 10 ft, east: 10 ft}
  - name: third floor
    storey: second
    construction: double-board
    dead_load: 28 psf
    bears_on: *joists
  - name: roof
    storey: third
    construction: straight-sheathing
    dead_load: 20 psf
    bears_on: *joists

walls:
  - name: front
    from: [0, 0]
    to: [40, 0]
    parapet: {height: 3'-6"}
    storeys:
      first:
        thickness: 17 in
        openings:
          - {at: 4 ft, width: 8 ft, sill: 2 ft, height: 8 ft}
          - {at: 17 ft, width: 6 ft, sill: 0 ft, height: 10 ft}
          - {at: 28 ft, width: 8 ft, sill: 2 ft, height: 8 ft}
      second: &end_wall
        thickness: 13 in
        openings:
          - {at: 4 ft, width: 4 ft, sill: 2'-6", height: 6 ft}
          - {at: 13 ft, width: 4 ft, sill: 2'-6", height: 6 ft}
          - {at: 23 ft, width: 4 ft, sill: 2'-6", height: 6 ft}
          - {at: 32 ft, width: 4 ft, sill: 2'-6", height: 6 ft}
      third: *end_wall

  - name: rear
    from: [0, 80]
    to: [40, 80]
    parapet: {height: 18 in}
    storeys:
      first:
        thickness: 17 in
        openings:
          - {at: 6 ft, width: 3'-6", sill: 0 ft, height: 8 ft}
          - {at: 22 ft, width: 4 ft, sill: 3 ft, height: 5 ft}
      second: *end_wall
      third: *end_wall

  - name: west
    from: [0, 0]
    to: [0, 80]
    parapet: {height: 2 ft}
    storeys:
      first: {thickness: 17 in, openings: none}
      second: &side_wall
        thickness: 13 in
        openings:
          - {at: 8 ft, width: 3'-6", sill: 2'-6", height: 6 ft}
          - {at: 23 ft, width: 3'-6", sill: 2'-6", height: 6 ft}
          - {at: 38 ft, width: 3'-6", sill: 2'-6", height: 6 ft}
          - {at: 53 ft, width: 3'-6", sill: 2'-6", height: 6 ft}
          - {at: 68 ft, width: 3'-6", sill: 2'-6", height: 6 ft}
      third: *side_wall

  - name: east
    from: [40, 0]
    to: [40, 80]
    parapet: {height: 2 ft}
    storeys:
      first: {thickness: 17 in, openings: none}
      second: *side_wall
      third: *side_wall

crosswalls:
  - {storey: first, along: x, at: 27 ft, length: 22 ft, construction: plaster-on-lath}
  - {storey: first, along: x, at: 54 ft, length: 22 ft, construction: plaster-on-lath}
  - {storey: second, along: x, at: 27 ft, length: 30 ft, construction: plaster-on-lath}
  - {storey: second, along: x, at: 54 ft, length: 30 ft, construction: plaster-on-lath}
  - {storey: third, along: x, at: 27 ft, length: 30 ft, construction: plaster-on-lath}
  - {storey: third, along: x, at: 54 ft, length: 30 ft, construction: plaster-on-lath}

anchors:
  - {walls: all, diaphragms: all, none: true}
  - walls: [west, east]
    diaphragms: [roof]
    spacing: 4 ft
    shear: 2000 lb
    below_top: 2 ft
    steel_tension: 9000 lb
    timber_tension: 4500 lb
    pullout_tests:
      - {load: 5400 lb, limit: masonry}
      - {load: 6100 lb, limit: masonry}
      - {load: 5800 lb, limit: masonry}
      - {load: 5100 lb, limit: masonry}

hazards:
  - {kind: cornices, wall: front, weight: 4 kip}
