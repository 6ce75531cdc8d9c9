// The picture of a shared link. Its words arrive as data, and are never read as markup.
#let card = json(bytes(sys.inputs.data))
#set page(width: 1200pt, height: 630pt, margin: 0pt, fill: rgb(card.colour))
#set text(font: "Libertinus Serif", fill: rgb(card.text))

#place(top + right, dx: 160pt, dy: -200pt, circle(radius: 330pt, fill: rgb(card.text).transparentize(92%)))
#block(width: 100%, height: 100%, inset: 90pt, clip: true, breakable: false, align(horizon)[
  #text(if card.company.len() > 40 { 52pt } else { 92pt }, weight: "bold", card.company)
  #v(10pt)
  #text(42pt, card.headline)
])
