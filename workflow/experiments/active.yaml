scanpath:
  command: active
  full: {fixations: 14}
  replay: true
  tables: [fixations]

# The scanpath's world, from eyes that look straight ahead.
scene:
  command: active view
  full: {width: 640, height: 640}
  quick: {width: 200, height: 200}
  fixed: {fixation: [0, 0, 1000], view-angle: 96}
  attachments: [left.png]

histogram:
  command: active histogram
  full: {worlds: 160, fixations: 5, points: 300}
  quick: {worlds: 6, fixations: 3}
  each: {sampling: [direction, surface]}
  tables: [summary, failures, central, measured]

# Changes are from beta = 0 and mu = 0.25, where the visual term is least. That rule helps the controller if another
# rule's paired change in error or settling time is positive, with a 95% interval that excludes zero. The contrasts
# that matter are L1 (0, 0) and the human rule (2.15, 0.25); larger values show where an effect begins.
sweep:
  command: active sweep
  full: {worlds: 64, fixations: 5}
  quick: {worlds: 3, fixations: 2}
  fixed: {betas: [0, 2.15, 5, 10], mus: [0, 0.25, 1]}

# In the default world the spheres hide a ground at eye height, so these two are sparser. With beta = 0 the
# eyes are not twisted against each other, which would shear the map as a ground does.
open:
  command: active map
  full: {worlds: 320, fixations: 10, dmax: 40}
  quick: {worlds: 16}
  fixed: {sampling: direction, beta: 0}

ground:
  command: active map
  full: {worlds: 320, fixations: 10, dmax: 40, ground: 1.6}
  quick: {worlds: 16}
  fixed: {sampling: direction, beta: 0}
