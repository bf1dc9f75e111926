# Gibaldi, Chessa, Canessa, Sabatini and Solari (2010). The paper gives few numbers, so its words are
# read with these: a target is reached within 1 px (Δ/8); "every" is 90% of random textures; a signal
# is left alone if its mean changes by under Δ/10.
uses: [tuning, steps, single_mode, wider, depth_steps, ramps, sinusoids, nearer]
claims:
  - id: V1
    where: Section 2.1, Figure 3b
    printed: The disparity decoded by the centre of mass is right within ±Δ, and only there.
    criterion: >-
      The mean estimate of eq. 5 is within Δ/4 of the truth at every disparity up to Δ, and further from
      it than that at every disparity from 1.5Δ to 3Δ.
    checks:
      worst_error_within: {at_most: 0.25}
      least_error_beyond: {at_least: 0.25}
    cause: >-
      An energy cell's tuning to phase is a raised cosine, so a centre of mass gives the sine of the phase,
      and not the phase. The estimate is good near zero (an error of {near_error} up to Δ/4), but never
      exceeds {peak}. The cells do hold the disparity: read as an angle, the θ = 0 channel is off by at most
      {phase_error} up to 7Δ/8.

  - id: V2
    where: Section 2.1, Figure 3c
    printed: >-
      Vertical disparity leaves the whole population's estimate and the θ = 0 channel alone, and biases the
      oblique channels.
    criterion: >-
      Over horizontal disparities up to Δ, a vertical one of Δ/4 moves the mean estimates of the population
      and of the θ = 0 channel by at most Δ/10, and that of each channel 45° or more from it by more.
    checks:
      population_change: {at_most: 0.1}
      upright_change: {at_most: 0.1}
      oblique_change: {at_least: 0.1}
    note: >-
      The paper does not print its vertical disparity. The population's estimate keeps its sign and its zero,
      but loses gain; at Δ/2 it moves by {population_at_half}.

  - id: V3
    where: Section 2.2, eq. 8
    printed: Near zero horizontal disparity, the control signals ignore vertical disparity.
    criterion: >-
      Over horizontal disparities up to Δ/8, a vertical one of Δ/4 moves the means of LONG and SHORT by at
      most Δ/10, and SHORT stays in charge on 90% of textures.
    checks:
      long_change: {at_most: 0.1}
      short_change: {at_most: 0.1}
      short_in_charge: {at_least: 90}
    note: >-
      At a vertical disparity of Δ/2, SHORT moves by {short_at_half}.

  - id: V4
    where: Section 2.2, eq. 9
    printed: Once normalised, the control does not depend on contrast.
    criterion: >-
      At a tenth of the contrast, the mean command is within Δ/100 of that at full contrast, at every
      disparity up to 3Δ.
    checks:
      command_change: {at_most: 0.01}
    note: >-
      Before normalisation, the energy differs by {energy_ratio}.

  - id: V5
    where: Section 2.3
    printed: The differential signals have a signal-to-noise ratio about 6 dB above that of the cells.
    criterion: >-
      With independent Gaussian noise on each cell, LONG and SHORT both gain 4 to 8 dB over the cells. The
      signal is the variance over disparities up to 3Δ, and the noise is the mean squared change.
    checks:
      long_gain: {at_least: 4, at_most: 8}
      short_gain: {at_least: 4, at_most: 8}
    cause: >-
      Independent noise does not cancel in a difference, and the gain depends on the weights, hence on target
      curves that are not printed. Near and far mirror each other, so their difference doubles signal and
      noise alike: near alone gains {near_gain}, and LONG {long_gain}. Tuned near and tuned far share a noisy
      even part, which does cancel: from {tuned_near_gain} alone to {short_gain}.

  - id: V6
    where: Section 3.1, Figure 5a
    printed: Within Δ, both controls reach the target in two steps.
    criterion: From every start up to Δ, each control is within 1 px after two steps on 90% of textures.
    checks:
      population_reached: {at_least: 90}
      baseline_reached: {at_least: 90}
    cause: >-
      The baseline's estimate never reaches Δ/2 (see V1), so two steps cannot cover Δ. It reaches the target
      in two from Δ/2 on {baseline_near} of textures, and in four from Δ on {baseline_in_four}. The population
      control does so in two on {population_reached}.

  - id: V7
    where: Section 3.1, Figure 5a
    printed: >-
      After ten steps the population control has reached every target up to 3Δ; the baseline only those
      within Δ.
    criterion: >-
      After ten steps the population control is within 1 px on 90% of textures from every start up to 3Δ.
      The baseline is so from every start up to Δ, and on at most half from any start of 1.5Δ or more.
    checks:
      population_reached: {at_least: 90}
      baseline_within: {at_least: 90}
      baseline_beyond: {at_most: 50}
    cause: >-
      The population control reaches every target up to 2.5Δ on {population_nearer} of textures. At 3Δ the
      most oblique of 8 orientations has changed sign, and LONG is only {long_at_limit}, with an SD of
      {long_spread} over textures. A fovea half as wide again gives {wider_fovea} from there, and 16
      orientations give {more_orientations}; the paper does not print their number. The baseline's oblique
      cells keep the right sign somewhat past Δ, so it creeps in from 1.5Δ; from 2Δ it succeeds on
      {baseline_further}.

  - id: V8
    where: Section 2.3, Figure 4b
    printed: SHORT alone reverses sign outside its range; LONG alone oscillates near zero.
    criterion: >-
      Somewhere within 3Δ, the mean of SHORT points away from the target by at least 0.25 px. Under LONG
      alone, from every start up to Δ/2, the tenth step still crosses the target and ends over 1 px from it
      on at least half of the textures.
    checks:
      short_reversal: {at_least: 0.25}
      long_oscillating: {at_least: 50}
    cause: >-
      The target curves are not printed. Ours for tuned near and tuned far are bells, whose difference fades
      and never reverses, and the fit follows them. One orientation alone does reverse, by {channel_reversal}.
    note: >-
      LONG oscillates because its target is steep at zero, as the paper describes it; that half of the claim
      follows from the design.

  - id: V9
    where: Section 3.2, Figure 6b
    printed: The population control follows all three depth steps and then holds; the baseline fails the largest.
    criterion: >-
      The population control stays within 1 px over the last five of 20 steps on 90% of textures, for each
      depth step. The baseline does so for the smallest, and on at most half for the largest.
    checks:
      population_held: {at_least: 90}
      baseline_smallest: {at_least: 90}
      baseline_largest: {at_most: 50}
    cause: >-
      The starting distance is not printed. From our 1.6 m the largest step is 1.25Δ, and the baseline works a
      little past Δ (see V7). From 1.2 m, where that step is 2.1Δ, it holds on {baseline_nearer} of textures.

  - id: V10
    where: Section 3.2, Figure 7a, and section 4
    printed: Slow ramps use SHORT alone; fast ones start with LONG and overshoot.
    criterion: >-
      On the slowest ramp, 90% of textures never call on LONG. On the fastest, a pure step, 90% begin with
      LONG, and at least half overshoot by more than 0.5 px.
    checks:
      slow_short_only: {at_least: 90}
      fast_begins_long: {at_least: 90}
      fast_overshoots: {at_least: 50}
    cause: >-
      The gain of LONG is not printed. Ours cancels Δ in one step and saturates there, so it falls short on
      the pure step of 1.25Δ. It overshoots on what is a little under Δ: at 0.2 m per step, on
      {smaller_overshoots} of textures.

  - id: V11
    where: Section 3.2, Figure 7b
    printed: Slow sinusoids are tracked smoothly, faster ones with both modes, the fastest not at all.
    criterion: >-
      At an amplitude of 0.3 m and a period of 38 steps, LONG takes at most 5% of the steps, and the RMS
      error left after each step is at most 10% of that of motionless eyes. At a period of 12, LONG takes 10
      to 90% of the steps. At 7, the error is at least 50%.
    checks:
      slow_long_share: {at_most: 5}
      slow_error: {at_most: 10}
      faster_long_share: {at_least: 10, at_most: 90}
      fastest_error: {at_least: 50}
    cause: >-
      Neither the amplitude nor the distance is printed, and the loop has no delay, so tracking is lost only
      when the plane moves more than about Δ per step. At a period of 7 that holds for part of each cycle.
      From 1.2 m instead of 1.6 m, the error is {nearer_error}.
