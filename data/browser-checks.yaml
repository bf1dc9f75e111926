# Small runs of each study that the site repeats in WebAssembly, and the tests repeat under Node.
# A value is a cell of the printed table; row -1 is the last. Tolerances are absolute:
# - geometry is in double precision, and differs only in the last bits;
# - a histogram may have a point or two that change bins;
# - the populations compute in single precision, with and without fused multiply-adds.
- title: Orientation disparity of a vertical line at a slant of 70°
  command: orientation-disparity
  flags: --slant 70 --tilt 90 --spin 90
  values:
    - {label: orientation disparity (°), row: 0, column: orientation_disparity_deg, tolerance: 1.0e-6}

- title: Eye postures along a scanpath in SphereWorld
  command: natural scanpath
  flags: --fixations 20 --points 10
  values:
    - {label: vergence at the last fixation (°), row: -1, column: vergence_deg, tolerance: 1.0e-6}
    - {label: torsion of the left eye there (°), row: -1, column: left_torsion_deg, tolerance: 1.0e-6}

- title: Disparity histograms over 40 worlds
  command: natural histogram
  flags: --worlds 40
  values:
    - {label: density of zero horizontal disparity (1/°), row: 50, column: horizontal_per_deg, tolerance: 1.0e-4}
    - {label: density of zero vertical disparity (1/°), row: 50, column: vertical_per_deg, tolerance: 1.0e-4}

- title: Fisher information about slant, from 10,000 samples per set
  command: slant
  flags: --texture broadband --slant 60
  values:
    - {label: binocular (1/deg²), row: 0, column: fisher_binocular, tolerance: 1.0e-4}
    - {label: monocular (1/deg²), row: 0, column: fisher_monocular, tolerance: 1.0e-5}

- title: Vergence after a plane steps 0.3 m back
  command: vergence plane
  flags: --motion step --amplitude 0.3 --steps 10
  values:
    - {label: fixation after one step (m), row: 0, column: fixation_m, tolerance: 1.0e-4}
    - {label: fixation after ten steps (m), row: -1, column: fixation_m, tolerance: 1.0e-4}

- title: The active observer's first fixation
  command: active
  flags: --fixations 1
  values:
    - {label: vergence demanded (°), row: -1, column: demand_deg, tolerance: 1.0e-6}
    - {label: vergence reached (°), row: -1, column: vergence_deg, tolerance: 1.0e-3}
