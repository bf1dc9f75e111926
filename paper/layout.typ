#import "results.typ": *

#let muted = rgb("#56616e")
#let verdict-colours = ("reproduced": rgb("#00664a"), "not reproduced": rgb("#a34400"), "not testable": muted)

#let report(title, body) = {
  set document(title: title, author: "The Panum contributors", date: none)
  set page(
    paper: "a4",
    margin: (x: 2cm, y: 2.2cm),
    numbering: "1",
    header: if contents.quick {
      align(center, text(fill: verdict-colours.at("not reproduced"))[
        Quick run from small samples: these numbers and verdicts are not the results.
      ])
    },
  )
  set text(size: 10.5pt, lang: "en", region: "gb")
  set par(justify: true)
  set heading(numbering: "1.1")
  show heading: set block(above: 1.5em, below: 0.8em)
  set table(stroke: (x, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(200) }), inset: (x: 4pt, y: 4pt))
  show table: set text(size: 9pt)
  show table: set par(justify: false)
  show table.cell.where(y: 0): strong
  show link: set text(fill: rgb("#0066a1"))

  align(center)[
    #text(size: 17pt, weight: "bold", title)
    #v(0.2em)
    The Panum contributors
  ]
  body
}

// Links to a figure by its name, such as "slant-8", and to a claim.
#let fig(name) = link(label(name), box(name))
#let cl(id) = link(label(id), id)
#let claim-list(verdict, study) = {
  let ids = with-verdict(verdict, study: study).map(claim => cl(claim.id))
  if ids.len() == 0 [none] else { ids.join(", ") }
}

#let figures-of(study) = for entry in contents.figures.filter(entry => entry.study == study) {
  block(breakable: false, above: 1.6em, below: 1.6em, width: 100%)[
    #metadata(none)#label(entry.name)
    // Figures are drawn at their printed size, on a page that is 7 inches wide.
    #align(center, scale(88%, reflow: true, box(width: 7in, image("results/figures/" + entry.name + ".pdf"))))
    #set text(size: 9pt)
    *Figure #entry.name. #entry.title#if not entry.title.ends-with("?") [.]* #entry.caption
    #text(fill: muted)[Rule~#box(raw(entry.rule)).]
  ]
}

#let ledger-entry(claim) = block(breakable: false, above: 1.1em, width: 100%)[
  #set text(size: 9pt)
  #set par(justify: false)
  #metadata(none)#label(claim.id)
  #let shown = claim.measures.filter(measure => measure.bounds != none or claim.verdict == "not testable")
  #let lines = (
    ("Printed", claim.printed),
    ("Criterion", claim.criterion),
    ("Measured", shown.map(m => [#m.label: *#m.text*#if m.holds == false [ (fails)]]).join(linebreak())),
    (if claim.verdict == "not testable" { "Reason" } else { "Likely cause" }, claim.cause),
    ("Note", claim.note),
  )
  #block(fill: luma(243), width: 100%, inset: 4pt, below: 0.6em)[
    *#claim.id* #h(0.6em) #text(fill: verdict-colours.at(claim.verdict), weight: "bold", claim.verdict)
    #h(1fr) #text(fill: muted, claim.where)
  ]
  #grid(
    columns: (6em, 1fr),
    row-gutter: 0.65em,
    inset: (x: 4pt),
    ..lines.filter(line => line.at(1) != "").map(((name, value)) => (text(fill: muted, name), value)).flatten()
  )
]
