#import "/core/letterhead.typ": *

#each-document(data => [
  #v(10pt)
  #addressee(data.addressee)
  #v(26pt)
  #pad(x: 31pt, {
    set text(size: 10.5pt)
    set par(leading: 0.6em, spacing: 1.05em)
    block(below: 14pt, heading(level: 2, text(size: 14pt, data.subject)))
    for part in data.parts {
      if "heading" in part { heading(level: 2, text(size: 11pt, part.heading)) }
      if "text" in part { par(part.text) }
      if "facts" in part {
        block(width: 100%, fill: mist, radius: 4pt, inset: (x: 11pt, y: 8pt), facts(part.facts))
      }
      if "items" in part { list(..part.items) }
      if "headers" in part {
        set text(size: 9.5pt)
        table(
          columns: (1fr,) + (auto,) * (part.headers.len() - 1),
          align: (x, _) => if x == 0 { left } else { right },
          inset: (x, _) => (left: if x == 0 { 0pt } else { 12pt }, right: 0pt, y: 4pt),
          stroke: (_, _) => (bottom: rule),
          table.header(..part.headers.map(name => text(weight: 600, fill: quiet, name))),
          ..part.rows.flatten(),
        )
      }
      if "dials" in part {
        pdf.artifact(stack(dir: ltr, spacing: 4pt, ..(rect(width: 24pt, height: 30pt, radius: 3pt, stroke: 0.7pt + quiet),) * part.dials))
      }
    }
    par(data.closing)
  })
])
