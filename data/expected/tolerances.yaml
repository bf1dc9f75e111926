smallest_scale: 1.0e-3
relative:
  "*": 1.0e-3
