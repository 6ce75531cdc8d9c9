// The letter arrives as data. Typst shows a string as it is and never reads it as markup.
#let letter = json(bytes(sys.inputs.data))
#let quiet = luma(95)
#let hairline = 0.5pt + luma(170)

#set document(title: letter.subject, author: letter.company)
// This font is built into Typst. The system's fonts only fill in for scripts that it lacks.
#set text(font: "Libertinus Serif", size: 11.5pt, lang: letter.language)
#set par(leading: 0.65em, spacing: 1.15em)
#set list(indent: 0.4em, spacing: 0.75em)
#set enum(indent: 0.4em, spacing: 0.75em)
#show heading: set text(size: 11.5pt)
#show heading: set block(above: 1.6em, below: 0.95em)
#show link: underline
#set page(
  paper: "a4",
  margin: (x: 25mm, top: 22mm, bottom: 28mm),
  footer: context text(9pt, quiet)[#letter.company #h(1fr) #counter(page).display("1 / 1", both: true)],
)

#let set-run(run) = {
  let body = if run.code { raw(run.text) } else { text(run.text) }
  if run.bold { body = strong(body) }
  if run.italic { body = emph(body) }
  if run.href not in (none, "") { body = link(run.href, body) }
  body
}

#let set-blocks(blocks) = for each in blocks {
  let words = [#each.runs.map(set-run).join()]
  let items() = each.blocks.map(item => [#set-blocks(item.blocks)])
  if each.kind == "heading" { heading(words) }
  else if each.kind == "bullet_list" { list(tight: false, ..items()) }
  else if each.kind == "ordered_list" { enum(tight: false, start: each.start, ..items()) }
  else if each.kind == "blockquote" { block(stroke: (left: hairline), inset: (left: 1em, y: 0.2em), set-blocks(each.blocks)) }
  else if each.kind == "hr" { line(length: 100%, stroke: hairline) }
  else { par(words) }
}

#block(below: 4mm, grid(
  columns: (1fr, auto), align: horizon, column-gutter: 6mm,
  text(19pt, weight: "bold", letter.company),
  if letter.logo != none { box(width: 45mm, align(right, image(bytes(letter.logo), height: 14mm, fit: "contain"))) },
))
#line(length: 100%, stroke: 2pt + rgb(letter.colour))
#v(18mm)
#letter.address.join("\n")
#v(12mm)
#align(right, letter.date)
#v(4mm)
#block(below: 8mm, text(13pt, weight: "bold", letter.subject))
#set-blocks(letter.blocks)
