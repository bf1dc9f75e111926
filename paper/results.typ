// Every number in the report comes through these functions, from the workflow's results.

#let contents = json("results/contents.json")
#let claims = json("results/claims.json").claims

#let claim(id) = claims.find(claim => claim.id == id)
#let with-verdict(verdict, study: none) = claims.filter(claim => (
  claim.verdict == verdict and (study == none or claim.study == study)
))
#let count(verdict, study: none) = with-verdict(verdict, study: study).len()

// One of a claim's measures, with its uncertainty and unit.
#let measured(id, name) = claim(id).measures.find(measure => measure.name == name).text

// With trailing zeros.
#let rounded(value, digits) = {
  let (whole, ..fraction) = str(calc.round(float(value), digits: digits)).split(".")
  let decimals = fraction.at(0, default: "")
  if digits == 0 { whole } else { whole + "." + decimals + "0" * (digits - decimals.len()) }
}

// A flag's value in an experiment's first run.
#let setting(experiment, flag) = {
  let value = json("results/tables/" + experiment + ".json").runs.first().record.parameters.at(flag)
  if type(value) == array { value.map(str).join(", ") } else if value == none { "as recorded" } else { str(value) }
}

// The first row of a table whose cells are as given.
#let row(table, ..cells) = csv("results/tables/" + table + ".csv", row-type: dictionary).find(row => (
  cells.named().pairs().all(((column, value)) => row.at(column) == value)
))

// A cell with its confidence interval.
#let estimate(row, column, digits: 2, scale: 1) = {
  if row == none or row.at(column) == "" { return [(not measured)] }
  let shown(name) = rounded(scale * float(row.at(name)), digits)
  box(shown(column) + if row.at("ci95_" + column) != "" { " ± " + shown("ci95_" + column) })
}
