#import "layout.typ": *

#show: report.with("Panum: three models of binocular vision, rerun and joined")

#block(inset: (x: 1.5cm, y: 0.6em))[
  *Abstract.* We rebuilt three computational studies of binocular vision in one engine: the disparities that moving
  eyes meet, and the wiring of V1 that they imply @marzen; the information about slant in orientation disparity
  @greenwald; and the control of vergence by a population of disparity cells @gibaldi. We drew #claims.len() claims from
  the papers, and fixed a criterion for each before measuring it. Of these, #count("reproduced") are reproduced,
  #count("not reproduced") are not, and #count("not testable") cannot be tested. The printed geometry holds. Many failures
  concern a choice that a paper does not print, and we show how the result moves with that choice. We then joined the
  models in an observer that has to converge on what it looks at, using only what it sees. One command remakes every
  figure and number here.
]

= Introduction

The three studies share two eyes, yet each leaves out what another supplies. The first assumes perfect fixation. The
second borrows its scene statistics. The third sees only a flat plane straight ahead. Panum implements them on one eye
model, one renderer and one receptive field, so that they can be rerun, checked, and tried on new data. We worked from
the papers' text alone: their figures, supplements and programs were not available to us.

#table(
  columns: (auto, 1fr, 1fr, auto),
  table.header[Study][Reproduced][Not reproduced][Not testable],
  ..for study in ("natural", "slant", "vergence") {
    (study, ..verdict-colours.keys().map(verdict => claim-list(verdict, study)))
  },
)

A claim with several parts is reproduced only if all of them hold, so "not reproduced" often marks one part of several.
The ledger in @ledger gives each claim's criterion, measurements and likely cause of failure. Figures carry the numbers
that they have in their papers; further ones are our additions. Each ± is half of a 95% confidence interval.

#include "methods.typ"
#include "studies.typ"
#include "active.typ"
#include "readings.typ"
#include "limits.typ"

#show "?.": "?" // a title that is a question needs no full stop
#bibliography("references.yml", title: "References", style: "apa")

#counter(heading).update(0)
#set heading(numbering: "A.1", supplement: "Appendix")
= The ledger of claims <ledger>

#for claim in claims { ledger-entry(claim) }
