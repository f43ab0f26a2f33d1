// Sets the report model, which arrives as JSON.
#let report = json(bytes(sys.inputs.report))

#let chapters = report.chapters.map(chapter => chapter.anchor)
#let quiet = rgb("#555d68")
#let accent = rgb("#12459b")
#let hairline = 0.3pt + rgb("#c3c8cf")
#let tones = (
  pass: (rgb("#0b6b3a"), rgb("#edf7f0")),
  fail: (rgb("#b3261e"), rgb("#fdeeed")),
  notice: (rgb("#875200"), rgb("#fff7e3")),
  override: (rgb("#6a2c91"), rgb("#f5edfb")),
  strong: (black, rgb("#f0f2f5")),
)
#let text-width = 184mm

// A word too long for its column may break anywhere.
#let words(text) = if text.len() < 23 { text } else {
  text.replace(regex("\S{23,}"), long => long.text.clusters().join("\u{200b}"))
}

#let span(item) = {
  if item.tag {
    let (ink, tint) = tones.at(item.tone)
    let word = text(size: 6.3pt, weight: "bold", fill: ink, tracking: 0.2pt, upper(item.text))
    return box(stroke: 0.4pt + ink, fill: tint, inset: (x: 2pt), outset: (y: 1.7pt), radius: 1pt, word)
  }
  let body = if item.tone == "quiet" { text(fill: quiet, item.text) } else if item.tone == "strong" {
    text(weight: "bold", words(item.text))
  } else if item.tone in tones { text(fill: tones.at(item.tone).first(), item.text) } else { words(item.text) }
  // A link needs its target in this volume. A chapter may be in another; a step, whose anchor has a hyphen, never is.
  if item.target in chapters or "-" in item.target { link(label(item.target), body) } else { body }
}

#let sheet-number(target) = if target == "" [Sheet] else if target in chapters {
  box(width: 2em, link(label(target), context counter(page).at(label(target)).first()))
} else if target in report.elsewhere [vol.~#report.elsewhere.at(target)]

// Each style of a run, by its name. Plain `text` is used, since typst tracks the place of every emph, sub and strong.
#let lettering = (
  "": (:), i: (style: "italic"), sub: (size: 0.7em, baseline: 0.24em), sup: (size: 0.7em, baseline: -0.5em),
)
#let styles = (
  ..lettering,
  ..lettering.pairs().map(((name, style)) => ("quiet" + name, (fill: quiet, ..style))).to-dict(),
  ..tones.pairs().map(((name, (ink, _))) => (name, (fill: ink))).to-dict(),
  strong: (weight: "bold"),
)

#let inline(item) = if type(item) == str { item } else if type(item) == array { item.map(inline).join() } else if (
  item.kind == "Runs"
) {
  for run in item.runs {
    if type(run) == str { run } else if type(run) == array { text(..styles.at(run.first()), run.last()) } else { inline(run) }
  }
} else if item.kind == "Math" { eval(item.source, mode: "math") } else if item.kind == "SheetNumber" {
  sheet-number(item.target)
} else { span(item) }

// A formula moves to the next line whole. One too long for a line breaks at its signs, or failing that is shrunk.
#let unbroken(item, room) = {
  let body = inline(item)
  if type(item) != dictionary or item.kind != "Math" { return body }
  if item.source.len() < 150 { return box(body) }
  context {
    let width = measure(body).width
    if width <= room { box(body) } else if width <= 1.25 * room {
      box(text(size: 1em * (0.98 * room / width), body))
    } else { body }
  }
}

#let tabled(item, size: 0.92em, pad: 0.28em) = {
  set text(size: if item.columns.len() > 7 { 0.93 * size } else { size }, number-width: "tabular")
  let letters = item.columns.clusters()
  if inline(item.caption) != none { block(sticky: true, below: 2pt, text(fill: quiet, inline(item.caption))) }
  // Columns of text share what the figures leave, so that a long name cannot squeeze the others out.
  let longest(index) = calc.max(0, ..item.rows.map(row => {
    let cell = row.at(index)
    if type(cell) == str { cell.len() } else if type(cell) == dictionary { cell.at("text", default: "").len() } else { 0 }
  }))
  let width((index, letter)) = if letter == "w" { 1fr } else if letter == "l" and longest(index) > 27 and letters.len() > 3 { 0.7fr } else { auto }
  block(breakable: item.rows.len() > 8, table(
    columns: letters.enumerate().map(width),
    align: letters.map(letter => if letter == "r" { right } else { left }),
    inset: (x: 3.5pt, y: pad),
    stroke: (_, y) => (bottom: if y == 0 and item.head.len() > 0 { 0.5pt } else { hairline }),
    ..if item.head.len() > 0 { (table.header(..item.head.map(cell => text(weight: "bold", [#inline(cell)]))),) },
    ..item.rows.map(row => row.map(cell => [#inline(cell)])).flatten(),
  ))
}

#let calculation(item) = block(
  width: 100%,
  spacing: 0pt,
  breakable: item.tables.len() > 1,
  inset: (x: 3.5pt, y: 2.6pt),
  stroke: (bottom: hairline),
  fill: tones.at(item.tone, default: (none, none)).last(),
  {
    set par(leading: 0.35em, spacing: 3.5pt)
    grid(
      columns: (33mm, 1fr, 25mm),
      column-gutter: 2mm,
      align: (left + horizon, left + horizon, right + horizon),
      text(size: 7.8pt, weight: if item.tone in ("strong", "fail") { "bold" } else { "regular" }, inline(item.title)),
      {
        {
          set text(size: 8.3pt)
          show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
          par(leading: 0.55em, {
            // A check ends in its utilisation and its verdict, which stay together.
            let end = item.working.len() - if item.working.last().at("tag", default: false) { 2 } else { 0 }
            item.working.slice(0, end).map(part => unbroken(part, 115mm)).join(" ")
            if end < item.working.len() [ #box(item.working.slice(end).map(inline).join(" "))]
            if item.remark.len() > 0 [#h(0.8em, weak: true) #box(text(size: 7.5pt, fill: quiet, inline(item.remark)))]
          })
        }
        for note in item.notes { par(text(size: 7.5pt, fill: quiet, inline(note))) }
      },
      text(size: 6.9pt, [#item.clause #box(inline(item.pack))]),
    )
    for inner in item.tables { pad(left: 34mm, top: 3pt, tabled(inner, size: 7.3pt, pad: 1.9pt)) }
    [#metadata(none)#label(item.anchor)]
  },
)

// A ruled row of cells of given widths. A stack of blocks takes typst half the time and memory of a row of a grid.
#let ruled-row(widths, cells, fill: none) = block(
  breakable: false, spacing: 0pt, inset: (x: 0.9mm, y: 0.27em), stroke: (bottom: hairline), fill: fill,
  stack(dir: ltr, spacing: 1.8mm, ..widths.zip(cells, exact: true).map(((width, cell)) => block(width: width - 1.8mm, cell))),
)

#let spaced(rows) = v(0.6em, weak: true) + rows + v(0.9em, weak: true)

// The steps of a calculation sheet: what each is, its working, and its document and clause.
#let lines(item) = spaced(for (tone, title, working, citation) in item.lines {
  let cells = (
    text(size: 0.9em, weight: if tone == "plain" { "regular" } else { "bold" }, [#inline(title)]),
    if item.narrow { align(right, inline(working)) } else { inline(working) },
    align(right, text(size: 0.8em, [#inline(citation)])),
  )
  let widths = if item.narrow { (58mm, 80mm, 46mm) } else { (45mm, 101mm, 38mm) }
  ruled-row(widths, cells, fill: tones.at(tone, default: (none, none)).last())
})

// A sheet's inputs, each beside its value.
#let values(item) = {
  set text(size: 0.92em)
  spaced(for row in item.rows { ruled-row((64mm, 34mm), row.map(inline)) })
}

#let panel(item) = {
  let (ink, tint) = tones.at(item.tone)
  block(width: 100%, breakable: item.lines.len() > 6, fill: tint, stroke: (left: 2.5pt + ink), inset: (x: 8pt, y: 0.6em), spacing: 0.7em, {
    set par(spacing: 0.55em)
    block(sticky: true, below: 0.6em, text(size: if item.tone in ("pass", "fail") { 1.24em } else { 1.02em }, fill: ink, strong(item.title)))
    for line in item.lines { par(inline(line)) }
  })
}

// A drawing's lettering is at most 7.5 pt. By default a plan leaves room on its page for the section.
#let drawn(item, room: (text-width, 114mm)) = {
  let (across, down) = item.size
  let em = calc.min(7.5pt, room.first() / across, room.last() / down)
  block(width: 100%, spacing: 4pt, align(center, image(bytes(item.svg), format: "svg", width: across * em, alt: item.title)))
}

// Sets text on one line, in smaller type if need be, so that the title block keeps its height.
#let fitted(body) = block(height: 7pt, layout(room => {
  let width = calc.max(measure(body).width, room.width)
  box(text(size: 0.98em * (room.width / width), body))
}))

#let logo = if report.logo.len() > 0 { (image(bytes(report.logo), width: 24mm, height: 11mm, fit: "contain"),) } else { () }

// One header serves every page. With a header for each chapter, typst would not reuse the layout of repeated steps.
#let title-block = context {
  let chapter = query(heading.where(level: 1)).rev().find(found => found.location().page() <= here().page()).body
  let field((name, value)) = stack(spacing: 3.5pt, text(size: 6.3pt, fill: quiet, name), fitted(value))
  table(
    columns: (..(26mm,) * logo.len(), 1fr, 24mm, 17mm, 17mm, 20mm, 23mm),
    stroke: 0.5pt,
    inset: (x: 4pt, y: 3.5pt),
    ..logo.map(picture => table.cell(rowspan: 2, align: center + horizon, inset: 2pt, picture)),
    ..report.block.map(field),
    table.cell(colspan: 5, fitted[#strong(report.title): #chapter]),
    text(size: 8.5pt)[Sheet #counter(page).display("1 of 1", both: true)],
  )
}

#set document(title: report.title)
#set text(font: "Libertinus Serif", size: 9.3pt, lang: "en")
#set par(leading: 0.5em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (left: 16mm, right: 10mm, top: 25mm, bottom: 12mm),
  header-ascent: 3mm,
  header: title-block,
  footer: text(size: 7pt, fill: quiet, report.program),
)
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 2): it => block(
  width: 100%, sticky: true, above: 13pt, below: 6pt, inset: (bottom: 3pt), stroke: (bottom: 0.7pt), text(size: 11pt, it.body),
)
#show heading.where(level: 3): it => block(sticky: true, above: 1em, below: 0.45em, text(fill: accent, it.body))
#set sub(typographic: false, size: 0.7em, baseline: 0.18em)
#set super(typographic: false, size: 0.7em)

#let plain-block(item, ..room) = if item.kind == "Calculation" { calculation(item) } else if item.kind == "Heading" {
  heading(level: item.level, outlined: item.level < 3, item.text)
} else if item.kind == "Paragraph" { par(inline(item.text)) } else if item.kind == "Panel" { panel(item) } else if (
  item.kind == "Table"
) { tabled(item) } else if item.kind == "Lines" { lines(item) } else { drawn(item, ..room) }

// sheet/page_fit.py chooses a sheet's sizes from the widths and spacings in this file, so change the two together.
#let sheet(chapter) = {
  let (size, plan-height) = chapter.sizes
  set text(size: size * 1pt)
  set par(leading: 0.44em, spacing: 0.7em)
  let column(items) = for item in items {
    if item.kind == "Table" and item.head == () { values(item) } else { plain-block(item, room: (82mm, plan-height * 1mm)) }
  }
  for item in chapter.blocks {
    if item.kind != "SideBySide" { plain-block(item) } else {
      grid(columns: (1fr, 82mm), column-gutter: 4mm, column(item.left), column(item.right))
    }
  }
}

#for chapter in report.chapters {
  if not chapter.runs_on { pagebreak(weak: true) }
  [#heading(level: if chapter.runs_on { 2 } else { 1 }, words(chapter.title))#label(chapter.anchor)]
  if chapter.sizes == none { chapter.blocks.map(plain-block).join() } else { sheet(chapter) }
}
