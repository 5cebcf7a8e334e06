#import "/core/letterhead.typ": *

#let chart(chart, tall: auto) = {
  let swatch(estimated, ..size) = rect(
    ..size,
    fill: if estimated { cream } else { teal },
    stroke: if estimated { (paint: amber, thickness: 0.7pt, dash: "densely-dashed") },
  )
  let label(bar, y, body) = place(dx: bar.centre * 1% - 20pt, dy: y, box(width: 40pt, align(center, body)))
  set text(size: 8pt)
  figure(alt: chart.description, kind: image, box(width: 100%, height: tall, align(left, pdf.artifact({
    place(dy: 80%, line(length: 100%, stroke: rule))
    for bar in chart.bars {
      let weight = if bar.latest { 700 } else { 400 }
      place(dx: bar.left * 1%, dy: bar.top * 1%, swatch(bar.estimated, width: bar.width * 1%, height: bar.height * 1%))
      label(bar, bar.top * 1% - 9pt, text(weight: weight, bar.value))
      label(bar, 80% + 4pt, text(weight: weight, fill: quiet, bar.month))
      label(bar, 80% + 14pt, soft(bar.year))
    }
  }))))
  set text(size: 8pt, fill: quiet)
  let key(estimated, name) = [#box(pdf.artifact(swatch(estimated, width: 7pt, height: 6pt))) #name]
  block(above: 8pt)[#key(false, chart.legend.actual) #h(8pt) #key(true, chart.legend.estimated)]
}

#let head(names) = table.header(..names.map(name => text(size: 8.5pt, weight: 600, fill: quiet, name)))
#let gaps(y) = (column, _) => (left: if column > 0 { 10pt } else { 0pt }, right: 0pt, y: y)
#let working(steps) = soft(steps.join(linebreak()))
#let small(body) = text(size: 8.5pt, soft(body))

#each-document(data => [
  #v(10pt)
  #grid(
    columns: (1fr, 7.6cm),
    column-gutter: 18pt,
    addressee(data.addressee),
    block(width: 100%, fill: deep, radius: 5pt, inset: (x: 14pt, y: 13pt), {
      set text(fill: white, size: 11pt)
      block(below: 9pt, data.due.label)
      block(below: 11pt, text(size: 27pt, weight: 600, data.due.amount))
      [#data.due.date_label #h(1fr) #text(weight: 600, data.due.date)]
      if data.due.remark != "" [\ #data.due.remark]
    }),
  )
  #v(6pt)
  #for each in data.notices { notice(each.text, warning: each.tone == "warning") }
  #v(6pt)

  #grid(
    columns: (7.9cm, 1fr),
    column-gutter: 26pt,
    {
      heading(level: 2, data.summary.title)
      table(
        columns: (1fr, auto),
        align: (left, right),
        inset: (x: 0pt, y: 4.5pt),
        stroke: none,
        ..for row in data.summary.rows {
          let cells = (row.label, row.amount)
          if row.total { (table.hline(stroke: rule), ..cells.map(text.with(weight: 600))) } else { cells }
        },
      )
      block(width: 100%, fill: mist, radius: 4pt, inset: (x: 9pt, y: 6pt), spread(data.summary.facts))
    },
    {
      heading(level: 2, data.service.title)
      facts(data.service.facts, gap: 4.5pt)
      if data.plan != none {
        heading(level: 2, data.plan.title)
        spread(data.plan.facts)
      }
    },
  )
  // The stub must stay on the first page, so the chart gives way to notices.
  #let crowding = data.notices.len() + if data.plan != none { 1 } else { 0 }
  #let use(tall) = if data.gas != none {
    block(breakable: false, above: 16pt, heading(level: 2, [#data.gas.chart.title (#data.gas.chart.unit)]) + chart(data.gas.chart, tall: tall))
  }
  #if crowding < 3 { use(if crowding == 2 { 85pt } else { 135pt }) }

  // With no chart and no stub, the working follows at once.
  #let fills_a_page = data.gas != none or data.stub != none
  #if fills_a_page { v(1fr); align(center, small(data.overleaf)) }
  #if data.stub != none { block(breakable: false, width: 100%, above: 8pt, inset: (top: 12pt), stroke: (top: (paint: quiet, dash: "dashed", thickness: 0.6pt)), grid(
    columns: (1fr, 7.6cm),
    column-gutter: 18pt,
    {
      heading(level: 2, data.stub.title)
      small(data.stub.instruction)
      parbreak()
      [#text(weight: 600, data.issuer.name) \ #data.issuer.address]
      parbreak()
      soft[#data.addressee.names.join(", ") \ #data.addressee.address]
    },
    {
      spread((
        ..data.identity.slice(0, 2),
        (data.due.date_label, data.due.date),
        (data.due.to_pay_label, text(size: 12pt, weight: 600, data.due.to_pay)),
      ))
      grid(
        columns: (1fr, 3.6cm),
        align: horizon,
        soft(data.stub.enclosed), pdf.artifact(rect(width: 100%, height: 22pt, radius: 3pt, stroke: 0.7pt + quiet)),
      )
    },
  )) }

  #if fills_a_page { pagebreak() }
  #set table(inset: gaps(5pt), stroke: (_, row) => (bottom: rule))

  #if data.gas != none {
    heading(level: 2, data.gas.title)
    let mark(mark) = [#text(weight: 600, mark.reading) \ #small(mark.how)]
    table(
      columns: (1fr, 1.3fr, 1.3fr, 1fr),
      align: (left, left, left, right),
      head(data.gas.headers),
      ..for meter in data.gas.meters {
        (meter.number, mark(meter.start), mark(meter.end), [#text(weight: 600, meter.difference) \ #small(meter.remark)])
      },
    )
    [#text(weight: 600, data.gas.volume_label) #h(8pt) #data.gas.volume_working]
    for note in data.gas.notes { par(small(note)) }
  }

  #if crowding >= 3 { use(85pt) }
  #heading(level: 2, data.charges.title)
  #table(
    // A column of automatic width is laid out twice.
    columns: (1fr, 1.35fr, 2.3cm, 2.8cm),
    align: (left, left, left, right),
    head(data.charges.headers),
    ..for row in data.charges.rows {
      ([#row.label #small(row.detail)], working(row.steps), soft(row.article), row.amount)
    },
    ..for row in data.charges.totals {
      let weight = if row.steps == () { 600 } else { 400 }
      (text(weight: weight, row.label), working(row.steps), [], text(weight: weight, row.amount))
    },
  )
  #if data.gas != none { par(small(data.gas.tariff_note)) }

  #for part in data.details {
    let count = part.headers.len()
    heading(level: 2, part.title)
    block(sticky: true, small(part.text))
    set text(size: 9pt)
    table(
      columns: (auto,) * (count - part.figures) + (1fr,) * part.figures,
      align: (left,) * (count - part.figures) + (right,) * part.figures,
      inset: gaps(3.5pt),
      head(part.headers),
      ..part.rows.flatten(),
    )
  }

  #v(12pt)
  #block(breakable: false, grid(
    columns: (1fr,) * data.terms.len(),
    column-gutter: 18pt,
    ..data.terms.map(((title, body)) => [#heading(level: 2, text(size: 10pt, title)) #small(body)]),
  ))
])
