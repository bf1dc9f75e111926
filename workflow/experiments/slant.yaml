# Greenwald and Knill (2009). `slant` runs its 17 default slants, with 10,000 samples in each set.

lines:
  command: orientation-disparity
  fixed: {tilt: 90}
  conditions: [{slant: 0, spin: 90}, {slant: 70, spin: 90}, {slant: 70, spin: 0}]
  tables: [outline]

map:
  command: slant map
  each: {tilt: [0, 45, 90]}
  tables: [limit]

surfaces:
  command: slant surfaces
  quick: {surfaces: 10000}
  own_data_inputs: {depth: {orientations: tables/recordings/surfaces.csv}}
  tables: [slants, tilts, joint]

fields:
  command: slant fields
  fixed: {orientation: [100, 80]}

stimulus:
  command: slant stimulus
  fixed: {texture: grating, slant: 70, tilt: 90, spin: 90}
  attachments: [left.png, right.png]

textures:
  command: slant stimulus
  full: {width: 100, height: 100}
  each: {texture: [broadband, bandpass, grating], slant: [0, 70]}
  attachments: [left.png, right.png]

noise:
  command: slant
  quick: &quick {samples: 512, slant: [0, 40, 80]}
  fixed: {closed-form: true}
  each: {fano: [0, 0.15, 0.3]}
  tables: [folded, bands]

texture:
  command: slant
  quick: *quick
  each: {texture: [broadband, bandpass, grating]}
  tables: [folded]

spin:
  command: slant
  quick: *quick
  fixed: {texture: bandpass}
  each: {spin: [15, 30, 45, 60, 75, 90]}
  tables: [folded]

tilt:
  command: slant
  quick: *quick
  fixed: {closed-form: true}
  each: {tilt: [0, 45, 90]}
  tables: [folded, bands]

weights:
  command: slant
  quick: {samples: 512}
  fixed: {weights: true, slant: [0, 60]}
  each: {fano: [0, 0.3]}
  tables: [weights]

# Other readings of the paper, one at a time, for the claims that the defaults do not reproduce.
checks:
  command: slant
  full: {slant: [0, 20, 40, 60, 80]}
  quick: {samples: 512, slant: [0, 60]}
  conditions: &readings [{rays-per-side: 6}, {texture: ring}, {patience: 1}]
  each: {tilt: [0, 45, 90]}
  tables: [bands]

noiseless_checks:
  command: slant
  full: {slant: [-80, 80]}
  quick: {samples: 512, slant: [80]}
  fixed: {fano: 0}
  conditions: *readings
  tables: [folded]
