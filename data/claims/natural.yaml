# Marzen, Zylberberg and DeWeese. The paper compares most things by eye, so its words are read with
# these: histograms are alike if they overlap by 90%; stripes are alike within 10° on average; an
# eccentricity is "near" another within 15°; a best μ is "near" another within 0.05.
uses: [
  scene, spectrum, spectrum_causes, histogram, joint, histogram_causes, stripes, stripes_far,
  meridian, switching, zones, visuomotor, limit_histogram, limit_stripes, limit_visuomotor, wiring_stripes,
  wiring_visuomotor,
]
claims:
  - id: N1
    where: Figure 6's legend
    printed: The power spectrum of a picture of SphereWorld falls as k^−2.35.
    criterion: The slope fitted to the mean spectrum, from 4 cycles per picture to half the Nyquist frequency, is within 0.2 of −2.35.
    checks:
      slope: {at_least: -2.55, at_most: -2.15}
    cause: >-
      The spheres are large in the picture, so most of the spectrum is that of sharp edges, which falls as k^−3.
      Smaller spheres flatten it ({small_spheres} with s0 = 2 cm). Capping the radii at 1 m does not ({low_cap}),
      nor does one ray a pixel ({aliased}). Fitting every frequency gives {whole}. The paper does not say how its
      one picture was made or fitted.

  - id: N2
    where: Equation 4, Figure 6
    printed: The distances of fixations follow eq. 4, and peak at 1 to 1.3 m, for all three strategies.
    criterion: Each strategy's density overlaps eq. 4 by at least 85%, and its peak lies between 0.95 and 1.35 m.
    checks:
      least_overlap: {at_least: 85}
      nearest_peak: {at_least: 0.95}
      farthest_peak: {at_most: 1.35}
    cause: >-
      Random points peak at {random} and edges at {edges}, as printed. The middle of a sphere's disc is nearer than
      the rest of it, which eq. 4 leaves out: centres peak at {centres}, and their analytic law for one eye at
      {centres_law}; that both eyes must see them brings them nearer still.
    note: One eye alone sees {monocular} of the visible surface.

  - id: N3
    where: Figure 2A and B
    printed: The one-dimensional histograms hardly depend on the world, the fixation strategy, or L1 against L2.
    criterion: Any two horizontal or vertical histograms that differ in one of these three overlap by at least 90%.
    checks:
      across_worlds: {at_least: 90}
      across_strategies: {at_least: 90}
      across_laws: {at_least: 90}
    cause: >-
      The histograms look alike on a log scale, and the miss is narrow. In SphereWorld a point tends to lie at the
      fixation's distance, and both eyes must see it, so disparities are smaller: the horizontal SD is {sphere_sd},
      against {point_sd} in PointWorld. Part of the gap is of our making: pooling by area weighs a fixation by the
      surface around it, which favours open worlds. Points seen then lie at {seen_mean} on average, and fixations
      counted once each at {fixated_mean}. The paper's one world has no such weighting, so this verdict is weak.

  - id: N4
    where: Results, on Figure 2B
    printed: The horizontal histogram is asymmetric, and negative disparities are rare.
    criterion: In each of the twelve conditions, at most a quarter of horizontal disparities are negative.
    checks:
      largest_negative_share: {at_most: 25}
    cause: >-
      Fixations and points share nearly one distribution of distances, so a point is about as often nearer than the
      fixation as farther. The histogram's shape is asymmetric, but the share is never below {least}. Nor does it
      become rare with fixations on edges within 10° of the fovea ({central}), among fusable points ({fusable}), or
      sampled by direction ({by_direction}). It would need fixations much nearer than the rest of the scene.

  - id: N5
    where: Figure 2C and D
    printed: The joint histogram is wider horizontally than vertically, and more so in SphereWorld.
    criterion: >-
      With fixations on edges, the horizontal SD over the vertical SD is above 1 in both worlds, and is at
      least 10% greater in SphereWorld.
    checks:
      sphere_elongation: {at_least: 1}
      point_elongation: {at_least: 1}
      sphere_over_point: {at_least: 1.1}
    cause: >-
      Both are wider horizontally, but SphereWorld less so. Its neighbouring points lie at like distances, which
      narrows horizontal disparity more than vertical. Within 10° of the fovea the quotient is
      {central}, among fusable points {fusable}, and sampled by direction {by_direction}.

  - id: N6
    where: Figure 3A
    printed: The stripe maps hardly depend on the world or the fixation strategy.
    criterion: Any two maps that differ in one of these two are within 10° of each other, averaged over the patches.
    checks:
      across_worlds: {at_most: 10}
      across_strategies: {at_most: 10}
    cause: >-
      Centres are nearer than other targets, so the eyes converge more and the stripes turn elsewhere. Random points
      and edges differ by only {without_centres}, and at β = 0 all three by {upright}.

  - id: N7
    where: Results, on Figure 3A
    printed: With the default parameters, stripes are circular only near 90° of eccentricity.
    criterion: With random fixations, the switching eccentricity is within 15° of 90° in both worlds.
    checks:
      in_sphere_world: {at_least: 75, at_most: 105}
      in_point_world: {at_least: 75, at_most: 105}
    cause: >-
      On the horizontal meridian itself, the stripes never turn: the costs H of horizontal and C of circular
      stripes draw close and then grow together, and (H − C) / (H + C) at 90° is {preference}. Away from it, the
      outermost stripes are close to circular, as the paper says. Pooled within 30° of the meridian, the
      switch is {point_sector} in PointWorld and, poorly determined, {sphere_sector} in SphereWorld (110° stands for
      none). The defaults lie
      where the two costs nearly balance, so the answer hangs on a definition that the paper does not give.

  - id: N8
    where: Results, on Figure 3B
    printed: With Dmax = 3 m and β = 2.65°, stripes switch near 60°.
    criterion: In PointWorld, the switching eccentricity is within 15° of 60°.
    checks:
      switching: {at_least: 45, at_most: 75}
    cause: >-
      The switch is much nearer the fovea, as eq. 1 also predicts. Pooling within 30° of the meridian gives {sector},
      and squared lengths {squared}. Sampling by direction brings everything nearer, and moves it to or beyond
      {by_direction}. So the paper's value could come from nearer distances than eq. 4 gives.

  - id: N9
    where: Equation 2
    printed: The switching eccentricity falls as β, μ or Dmax rises, and rises with the interocular distance.
    criterion: >-
      In PointWorld it changes by at least 1° in that direction from β = 2.15° to 4°, from μ = 0 to 0.5, from
      Dmax = 1.3 m to 3 m, and from eyes 2 cm apart to 6.5 cm.
    checks:
      with_beta: {at_most: -1}
      with_mu: {at_most: -1}
      with_dmax: {at_most: -1}
      with_interocular: {at_least: 1}
    note: >-
      Measured within 30° of the meridian, a definition adopted after finding no switch on it (N7). Where there is
      none by 110°, that bound is used, which understates the change. Over the four sweeps, eq. 1 misses the
      measurement by a median of {miss_1} and the scaled eq. 2 by {miss_2}: the switch grows with the first power
      of d/Dmax, not its square. The Discussion states the reverse directions for β and the interocular distance.

  - id: N10
    where: Figure 4A
    printed: Raising μ from 0 to 0.25 shrinks the search zones at β = 0, and widens them at β = 2.15°.
    criterion: The mean area of the zones falls by at least 5% at β = 0, and rises by at least 5% at β = 2.15°.
    checks:
      area_ratio_upright: {at_most: 0.95}
      area_ratio_swung: {at_least: 1.05}

  - id: N11
    where: Figure 5C and D
    printed: At β = 0 the visual term is least at μ ≈ 0.25, and the motor term at μ = 0.
    criterion: Each minimum is within 0.05 of its printed place.
    checks:
      visual: {at_least: 0.2, at_most: 0.3}
      motor: {at_least: -0.05, at_most: 0.05}
    note: The wires are shortest at μ = {wire}.

  - id: N12
    where: Results, on Figure 5D
    printed: At β = 2.15° the best μ is negative.
    criterion: The visual term and the mean wire length are both least at a μ below zero.
    checks:
      visual: {at_most: 0}
      wire: {at_most: 0}

  - id: N13
    where: Models, on the choice of fixations
    printed: The results are the same whether fixations are limited to 30°, 45°, 60° or 90°.
    criterion: >-
      In PointWorld, each histogram overlaps that for 45° by at least 90%, the switching eccentricity is
      within 15° of that for 45°, and the visual term's best μ is within 0.05 of it, at β = 0 and 2.15°.
    checks:
      least_overlap: {at_least: 90}
      switching_change: {at_most: 15}
      best_mu_change: {at_most: 0.05}
    cause: >-
      With β above zero, the eyes twist apart in proportion to their elevation, so wider fixations favour circles. The
      switch is at {switch_60} with a limit of 60° and {switch_90} with 90°, against {switch_45} or more with 45°. The
      same twist widens the vertical histogram. Only the best μ holds still.
    note: The switch is measured as for N9.

  - id: N14
    where: Models, on the map to V1; Results, on Figure 5
    printed: >-
      The results are the same if only fusable wires within a hemisphere are kept, and whatever the map's
      constants.
    criterion: >-
      In PointWorld, keeping only those wires, or taking b = 0.25° or 3°, changes the stripes by at most 10° on
      average, the switching eccentricity by at most 15°, and the wire length's best μ by at most 0.05, at β = 0
      and 2.15°.
    checks:
      stripes_with_selection: {at_most: 10}
      switching_with_selection: {at_most: 15}
      best_mu_with_selection: {at_most: 0.05}
      stripes_with_b: {at_most: 10}
      switching_with_b: {at_most: 15}
      best_mu_with_b: {at_most: 0.05}
    cause: >-
      The constant b hardly matters, nor does keeping to one hemisphere (stripes {stripes_with_hemisphere}, best μ
      {best_mu_with_hemisphere}). Panum's limit does: it drops the long wires of near points and fixations, which
      weigh most in both the switch and the best μ.
    note: The switch is measured as for N9.
