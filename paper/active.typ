#import "layout.typ": *

= The active observer

#let active(flag) = setting("active/histogram", flag)
#let summary(sampling, control, region) = row("active/histogram.summary", sampling: sampling, control: control, region: region)
#let percent(row, column) = [#estimate(row, column, digits: 1, scale: 100)%]
#let rule(beta, mu) = row("active/sweep", beta_deg: beta, mu: mu)

An observer looks around a textured SphereWorld. A saccade sets only the direction of gaze. Vergence then comes from the
`robust` controller, which sees a rendered square #active("image-angle")° wide from each eye, while the eyes twist by the
binocular Listing's law (#fig("active-1")). A fixation fails if its error exceeds #active("tolerance")° after
#active("steps") steps.

*Failures.* With targets spread over visible surface, #percent(summary("surface", "cortical", "whole"), "failed_share") of
fixations fail. With targets spread over directions, which are often very near, #percent(
  summary("direction", "cortical", "whole"),
  "failed_share",
) do: the saccade then leaves errors beyond the reach of so small an image. Of foveal disparities, #percent(
  summary("direction", "perfect", "fovea"),
  "within_cut_share",
) lie within the cut of panel E under perfect fixation, and #percent(
  summary("direction", "cortical", "fovea"),
  "within_cut_share",
) under the controller (#fig("active-2")).

*Does the rotation that shortens the wiring also help the controller?* A little. We take as reference the rule whose
torsions agree best, L2 with $beta = 0$. Against it, the human $beta$ changes the final error by
#estimate(rule("2.15", "0.25"), "error_change_percent", digits: 0)% and the settling time by
#estimate(rule("2.15", "0.25"), "settling_change_steps") steps. The largest $beta$ that we tried changes the error by
#estimate(rule("10", "0.25"), "error_change_percent", digits: 0)%. But L2 does not beat L1, whose error differs by
#estimate(rule("0", "0"), "error_change_percent", digits: 0)% (#fig("active-3")). A small foveal image is hardly affected by
a twist that matters in the periphery. These intervals are not corrected for the number of comparisons.

#let central = summary("direction", "perfect", "central")
*Beside people.* Under perfect fixation, central horizontal disparity has an SD of #estimate(central, "sd_deg")° and a
kurtosis of #estimate(central, "kurtosis", digits: 1). Of the two tasks measured by #cite(<sprague>, form: "prose"), this
resembles making a sandwich, and not walking outdoors (#fig("active-2")). Adding a ground makes the lower visual field
crossed and the upper field uncrossed (#fig("active-4")).

#figures-of("active")

= A measured scene

A depth map can replace SphereWorld, and recorded gaze can replace the simulated fixations. #fig("recordings-1") shows
the motorcycle scene @scharstein treated in that way.

#figures-of("recordings")
