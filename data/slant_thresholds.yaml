# Chance, and human slant thresholds from binocular cues, as Greenwald and Knill (2009) quote them in
# sections 1 and 4.1. Criteria and stimuli differ between the studies, so these are rough guides.
chance_sd_deg: 52
points:
  - label: "Humans, 75% thresholds (Knill and Saunders 2003)"
    slant_deg: [0, 40, 70]
    threshold_deg: [15, 10, 6.5]
  - label: "Humans, 84% threshold below this (Greenwald and Knill, J Vis 2009)"
    slant_deg: [35]
    threshold_deg: [5]
band:
  label: "One human, tilt 0° (Hillis et al. 2004)"
  slant_within_deg: 45
  threshold_deg: [5, 10]
