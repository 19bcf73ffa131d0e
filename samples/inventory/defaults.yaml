# What `urmcheck batch TABLE --defaults FILE` assumes where a row is silent.
#
# EVERY VALUE HERE IS AN INVENTED PLACEHOLDER. None comes from a survey, a hazard map or a code.
# Put in what is typical of your own town before you draw any conclusion. Write `unknown` for the
# parapet, openings, anchors or mortar to leave their checks under review instead.
format: 1
units: US                       # of reports and of the files from --emit

defaults:
  procedure: abk                # unless the row gives another procedure's hazard
  epa: 0.4 g                    # abk: its most severe zone
  effective_velocity: 0.4       # cgseeb: v' and Z', likewise
  effective_zone: 6

  storeys: 2
  width: 40 ft
  length: 80 ft
  storey_height: 12 ft
  thickness: 13 in
  parapet: 3 ft
  openings: 20%                 # of each wall's face

  diaphragm: straight-sheathing
  dead_load: 25 psf
  unit_weight: 120 pcf
  shear_strength: 40 psi
  bonded: true

  # A list's word that a building was retrofitted is carried to the output, but earns no credit.
  anchors: none
  anchor_spacing: 4 ft          # these three serve a row that says it has anchors
  anchor_tension: 3 kip
  anchor_shear: 2 kip

# Headings besides the usual ones, in any letter case. These are those of the City of Seattle's
# list, as its open-data portal and its map service export it.
columns:
  address: [Address, MAF_ADDRESS]
  storeys: [No. Stories, STORIES]
  location: [Long/Lat, geocoded_column, Location 1]
