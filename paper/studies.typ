#import "layout.typ": *

= Natural disparities and the wiring of V1

The account of eye rotation holds. At $beta = 0$ the eyes' torsions agree best at $mu$ = #measured("N11", "visual"), and
the eyes turn least at #measured("N11", "motor") (#cl("N11")). With the human $beta$, the best $mu$ is negative:
#measured("N12", "visual") (#cl("N12"), #fig("natural-5")). Going from L1 to L2 multiplies the search zones' area by
#measured("N10", "area_ratio_upright") at $beta = 0$, and by #measured("N10", "area_ratio_swung") with the human $beta$
(#cl("N10"), #fig("natural-4")).

The statistics of the scene agree less well. The power spectrum has a slope of #measured("N1", "slope") (#cl("N1"),
#fig("natural-6")). Negative disparities are not rare: they make up at least #measured("N4", "least") in every condition
(#cl("N4"), #fig("natural-2")). The two worlds' histograms narrowly miss our criterion of likeness, which may be due to
how we pool worlds (#cl("N3")). The switch from horizontal to circular stripes moves with each parameter in the direction
of the paper's eq.~2 (#cl("N9")), but where it lies depends on a definition that the paper does not give (#cl("N7")). For
the paper's far world we find it at #measured("N8", "switching") (#cl("N8"), #fig("natural-3")).

#figures-of("natural")

= Orientation disparity and slant

The geometry is as printed (#cl("S1") to #cl("S4")). So is the main conclusion: with neural noise, information grows
with slant, the binocular model beats the monocular one, and oriented textures beat broadband ones (#cl("S8") to
#cl("S10"), #fig("slant-8"), #fig("slant-9")).

Our population is more informative than the paper's, both without noise (#cl("S6")) and at low slants with noise
(#cl("S11")), and it does best at the tilt where the paper's does worst (#cl("S13"), #fig("slant-11")). We tried area
averaging, a narrower texture spectrum, other ways to combine the bands, and the paper's stricter stopping rule; the
ledger gives the effect of each. The paper's scene statistics came from range data that we do not have @yang, so
#fig("slant-4") and #fig("slant-5") use SphereWorld's surfaces as a substitute.

#figures-of("slant")

= Vergence without a disparity map

The population steers as the paper describes: its commands ignore contrast and small vertical disparities (#cl("V3"),
#cl("V4")), and it works well beyond the range of the decoded disparity (#fig("vergence-5")). Most of the finer claims
fail in one part. The centre of mass follows the sine of the phase, and never exceeds #measured("V1", "peak"), so it is
not right over the whole of $plus.minus Delta$ (#cl("V1"), #cl("V6")). From the farthest start the population control
succeeds on #measured("V7", "population_reached") of textures (#cl("V7")). The paper prints no filter sizes, target
curves, gains or viewing distance, and the other failures turn on our choices for these (#cl("V5"), #cl("V8") to
#cl("V11")). They are weak evidence against the original program.

On photographs the paper's wide pool mixes surfaces at different depths. #fig("vergence-8") compares it with the baseline
and with our `robust` controller on Middlebury's motorcycle @scharstein.

#figures-of("vergence")
