# The statistics of a measured scene: Middlebury's motorcycle, unless the configuration names another.
disparity:
  command: depth disparity
  inputs: &motorcycle {depth: inputs/motorcycle-disparity.npy}
  # As scikit-image gives it for its reduced copy. A user's own map gets none of this.
  input_flags: &calibration
    focal: 994.978
    principal: [311.193, 254.877]
    baseline: 0.193001
    disparity-offset: 31.086
  quick: {map-points: 4000}
  tables: [fixation]

surfaces:
  command: depth surfaces
  inputs: *motorcycle
  input_flags: *calibration
  tables: [slant, tilt]

histogram:
  command: natural histogram
  inputs: *motorcycle
  input_flags: *calibration
  # Only directions that fall inside the map count, and a camera sees less than an eye.
  full: {sampling: direction, worlds: 100, fixations: 100, points: 500, field: 30, range: 10, bins: 501}
  quick: {worlds: 8}
  tables: [summary]
