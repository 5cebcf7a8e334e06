// The look that every document shares. Each function takes plain strings, which Typst never reads as markup.

#let ink = rgb("#17262e")
#let deep = rgb("#0f3d4c")
#let teal = rgb("#0b6b7a")
#let mist = rgb("#eaf3f5")
#let quiet = rgb("#52646d")
#let rule = 0.5pt + rgb("#cfdadf")
#let amber = rgb("#8a5300")
#let cream = rgb("#fdf3df")

#let soft(body) = text(fill: quiet, body)

#let flame = pdf.artifact(box(width: 22pt, height: 28pt, {
  let drop(scale, dx, dy, fill) = place(dx: dx, dy: dy, curve(
    fill: fill,
    curve.move((11pt * scale, 0pt)),
    curve.cubic((13pt * scale, 7pt * scale), (22pt * scale, 10pt * scale), (22pt * scale, 18pt * scale)),
    curve.cubic((22pt * scale, 31pt * scale), (0pt, 31pt * scale), (0pt, 18pt * scale)),
    curve.cubic((0pt, 10pt * scale), (9pt * scale, 7pt * scale), (11pt * scale, 0pt)),
    curve.close(),
  ))
  drop(1, 0pt, 0pt, teal)
  drop(0.45, 6.05pt, 12.5pt, white)
}))

// Lines, since a table's column of automatic width is laid out twice.
#let spread(rows) = pad(y: 2.6pt, for (label, value) in rows {
  block(spacing: 5.2pt)[#soft(label) #h(1fr) #value]
})

#let facts(rows, gap: 2.6pt) = table(
  columns: (auto, 1fr),
  inset: (x: 0pt, y: gap),
  column-gutter: 10pt,
  stroke: none,
  ..rows.map(((label, value)) => (soft(label), value)).flatten(),
)

#let notice(body, warning: false) = block(
  width: 100%,
  inset: (x: 10pt, y: 6.5pt),
  above: 6pt,
  below: 6pt,
  fill: if warning { cream } else { mist },
  stroke: (left: 2.5pt + if warning { amber } else { teal }),
  body,
)

#let letterhead(data, end, body) = {
  set document(title: data.full_title, author: data.issuer.name)
  set text(font: "Source Sans Pro", size: 9.5pt, fill: ink, lang: data.language, region: "ca")
  set par(leading: 0.55em, spacing: 0.9em)
  set page(
    paper: "us-letter",
    margin: (x: 1.7cm, top: 1.6cm, bottom: 1.9cm),
    header: if data.warning != "" { align(center, text(size: 8.5pt, weight: 600, fill: amber, data.warning)) },
    footer: context text(size: 8pt, fill: quiet, grid(
      columns: (1fr, auto),
      column-gutter: 12pt,
      [#data.issuer.name · #data.tax_numbers], [#data.page #counter(page).get().first()/#counter(page).at(end).first()],
    )),
  )
  // A sign-up code is copied by hand, so it stays on one line.
  show regex("[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}"): box
  show heading.where(level: 1): set text(size: 17pt, weight: 600, fill: deep)
  show heading.where(level: 2): set text(size: 11.5pt, weight: 600, fill: teal)
  show heading.where(level: 2): set block(above: 16pt, below: 7pt)

  counter(page).update(1)
  grid(
    columns: (auto, 1fr, 7.6cm),
    column-gutter: (9pt, 18pt),
    flame,
    {
      block(below: 6pt, text(size: 17pt, weight: 600, fill: deep, data.issuer.name))
      block(below: 4pt, soft((data.issuer.address, data.issuer.website).filter(part => part != "").join(" · ")))
      facts(data.contacts.map(((label, number)) => (label, text(weight: 600, number))))
    },
    {
      block(below: 6pt, heading(level: 1, data.title))
      spread(data.identity)
    },
  )
  body
  [#metadata(none)#end]
}

// Each starts on a new page, and counts its own pages.
#let each-document(body) = for (position, data) in json(bytes(sys.inputs.documents)).enumerate() {
  letterhead(data, label("end-" + str(position)), body(data))
}

// It sits where the window of a no. 10 envelope shows it.
#let addressee(to) = pad(left: 31pt, top: 10pt, {
  block(below: 6pt, text(size: 8.5pt, soft(to.label)))
  set text(size: 11pt)
  for name in to.names [#text(weight: 600, name) \ ]
  to.address
})
