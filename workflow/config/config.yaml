# The workflow's configuration. docs/workflow.md explains each key.
format: 1
seed: 1

# Any flag of a study's commands, without its dashes. For example, eyes 2 cm apart:
#   natural: {interocular: 0.02}
natural: {}
slant: {}
vergence: {}
active: {}

# Flags or conditions of a single experiment of workflow/experiments/. For example:
#   natural/histogram: {flags: {worlds: 5000}, shards: 8}
experiments: {}

# Your own files, each set under a name of your choice. For example:
#   kitchen: {gaze: exports/000/gaze_positions.csv}
own_data: {}
