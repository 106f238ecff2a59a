import { type Html, html } from 'linkweave/html'

const KINDS = {
  Bolt: ['M6', 'M8', 'M10'],
  Belt: ['A32', 'B40'],
  Bearing: ['6204', '6305'],
}

/** Sample stock for the filter and table examples. */
export const PARTS = Object.entries(KINDS)
  .flatMap(([kind, sizes]) =>
    sizes.flatMap((size) =>
      ['steel', 'nylon'].map((material) => ({
        kind,
        size,
        name: `${kind} ${size} ${material}`,
      })),
    ),
  )
  .map((part, index) => ({
    ...part,
    stock: (index * 37) % 100,
    added: `2026-03-${10 + index}`,
  }))

/** Parts as table rows. */
export function partRows(parts: typeof PARTS): Html {
  return html`<tbody>${parts.map(({ name, stock }) => html`<tr><td>${name}</td><td>${stock}</td></tr>`)}</tbody>`
}
