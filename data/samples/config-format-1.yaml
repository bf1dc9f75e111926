# A configuration in format 1 that uses each kind of key. Later releases must still accept it.
format: 1
seed: 2
results: results/sample
natural: {interocular: 0.02}
slant: {samples: 2000}
experiments:
  natural/histogram: {flags: {worlds: 64}, each: {mu: [0, 0.1]}, shards: 2}
own_data:
  sample: {gaze: data/samples/gaze_positions.csv}
