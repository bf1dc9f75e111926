# Greenwald and Knill (2009). "Information" is binocular minus monocular unless a model is named.
uses: [map, stimulus, surfaces, noise, texture, spin, tilt, checks, noiseless_checks]
claims:
  - id: S1
    where: Section 2
    printed: At tilt 90°, vertical lines at slants 60°, 70° and 85° have orientation disparities of 12.8°, 20.2° and 73.1°.
    criterion: Each value rounds to the printed one.
    checks:
      at_60: {at_least: 12.75, at_most: 12.85}
      at_70: {at_least: 20.15, at_most: 20.25}
      at_85: {at_least: 73.05, at_most: 73.15}
  - id: S2
    where: Section 2
    printed: At tilt 90°, lines at spin 45° or 135° reach an orientation disparity of about 2.6° at most.
    criterion: The largest magnitude over slants up to 85° is within 0.1° of that.
    checks:
      largest: {at_least: 2.5, at_most: 2.7}
  - id: S3
    where: Section 2
    printed: At 50 cm and tilt 90°, the disparity gradient passes 1 at a slant of 82.6°.
    criterion: The slant rounds to the printed one.
    checks:
      limit: {at_least: 82.55, at_most: 82.65}
  - id: S4
    where: Section 3.1
    printed: The model has 458 pairs of orientations in each of two bands, 916 units in all.
    criterion: Both counts are exact.
    checks:
      pairs: {at_least: 458, at_most: 458}
      units: {at_least: 916, at_most: 916}
  - id: S5
    where: Section 2, figure 5
    printed: In natural scenes the magnitude of orientation disparity has mean 3.8° and SD 4.1°, and about 25% are under 1°.
    criterion: The three values, from the slants and tilts that Yang and Purves (2003) measured.
    not_testable: Their range data are not available. The values shown are for SphereWorld's surfaces, a substitute.
  - id: S6
    where: Section 4.1, figure 8D
    printed: Without noise, the binocular model's SD at slants of ±80° is 2.7°.
    criterion: The SD from the mean information at ±80° is within a quarter of that, from 2.0° to 3.4°.
    checks:
      sd: {at_least: 2.0, at_most: 3.4}
    cause: >-
      Not found: the model here does better than printed under every reading tried. Area averaging gives {area},
      the 1-octave ring {ring}, and the paper's stopping at the first failed step {impatient}. Pooling the two
      bands' outputs gives {pooled}, averaging their informations {mean}, the low band alone {low} and the
      high band alone {high}.
  - id: S7
    where: Section 4.1, figure 8
    printed: Without noise, performance is best for frontoparallel surfaces; with noise, low slants are the worst.
    criterion: >-
      Without noise, the information at 0° exceeds that at every other slant magnitude. At Fano factors
      0.15 and 0.3, the least information is at a magnitude of 20° or less.
    checks:
      peak: {at_least: 1}
      worst_slant: {at_most: 20}
  - id: S8
    where: Sections 4.1 and 5, figure 8
    printed: With noise, information grows with slant.
    criterion: >-
      At Fano factors 0.15 and 0.3, no step up in slant magnitude lowers the information by more than the
      95% interval of the change, and 80° has at least ten times the information of 0°.
    checks:
      falls: {at_most: 0}
      growth: {at_least: 10}
  - id: S9
    where: Sections 4.1 and 5, figure 8
    printed: The binocular model has more information than the monocular one at every slant.
    criterion: At all 17 slants and all three noise levels, the difference is positive by more than its 95% interval.
    checks:
      exceptions: {at_most: 0}
  - id: S10
    where: Section 4.2, figure 9
    printed: Vertical gratings give more information than bandpass textures, and these more than broadband ones.
    criterion: That order holds at every slant magnitude.
    checks:
      grating_over_bandpass: {at_least: 1}
      bandpass_over_broadband: {at_least: 1}
  - id: S11
    where: Section 4.2, figure 9
    printed: With noise, broadband textures are at chance (an SD of 52°) up to a slant of about 40°.
    criterion: At Fano factor 0.3, the SD is at least 40° at every slant magnitude up to 30°.
    checks:
      least_sd: {at_least: 40}
    cause: >-
      Probably in part the stopping rule. Stopping at the first failed step, as the paper does, loses weak
      signals: the SD is then {impatient_at_0} at 0° and {impatient} at 20° (against {default}), but still
      {impatient_at_40} at 40°. With the bands' informations also averaged, it is {both} at 20°. There, area
      averaging ({area}), the 1-octave ring ({ring}), and pooling ({pooled}) or averaging ({mean}) the bands
      do not by themselves reach chance.
  - id: S12
    where: Section 4.2, figure 10
    printed: The information from bandpass textures falls steadily as their spin leaves vertical.
    criterion: Each 15° step from spin 90° to 15° lowers the information, in the median over slant magnitudes.
    checks:
      weakest_step: {at_least: 1}
    note: The order need not hold at the steepest slant. At 80°, the least gain of a step towards vertical is {steepest}.
  - id: S13
    where: Section 4.3, figure 11
    printed: With broadband textures, tilts of 0° and 45° give more information than a tilt of 90°.
    criterion: Each of the two has more information than tilt 90° at three quarters or more of the slant magnitudes.
    checks:
      share_at_0: {at_least: 75}
      share_at_45: {at_least: 75}
    cause: >-
      Not found. At a slant of 60° the SD is {sd_at_0} at tilt 0°, {sd_at_45} at 45° and {sd_at_90} at 90°. Tilts
      0° and 45° win {area} of their comparisons with area averaging, {ring} with the 1-octave ring,
      {impatient} with the paper's stopping rule, {pooled} with the bands pooled, {mean} with them averaged, and
      {closed_form} by the closed form, which has no stopping rule.
