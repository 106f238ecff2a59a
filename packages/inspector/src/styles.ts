/** The styles of the picture, in a page or on its own. */
export const PICTURE_CSS = `
svg { color-scheme: light dark; background: light-dark(#fff, #171a23); font: 13px system-ui, sans-serif }
svg text { fill: light-dark(#1b1f2a, #e7e9f0) }
svg .small { fill: light-dark(#565d70, #a3aabd); font-size: 11px }
svg path { fill: none; stroke: light-dark(#a5acbe, #596179) }
svg .cross { stroke: light-dark(#6671e8, #a9b2ff); stroke-dasharray: 4 4 }
svg rect { fill: light-dark(#fff, #222634); stroke: light-dark(#a5acbe, #596179) }
svg .ring { fill: light-dark(#eaf7ef, #1a2a25); stroke: light-dark(#5fae80, #3f7a58) }
svg .hub rect { fill: light-dark(#eceefe, #2a2f52); stroke: #6671e8 }
svg .guarded rect, svg .more rect { stroke-dasharray: 5 3 }
svg .faulty rect { stroke: light-dark(#b4232b, #ff9a9a); stroke-width: 2 }
svg .chosen rect { stroke: light-dark(#3b46c4, #a9b2ff); stroke-width: 3 }`

/** The styles of the page round the picture. */
export const PAGE_CSS = `
:root { color-scheme: light dark; --line: light-dark(#dde1ea, #343a4d); --muted: light-dark(#565d70, #a3aabd); --accent: light-dark(#3b46c4, #a9b2ff) }
body { display: grid; grid-template: auto minmax(0, 1fr) / 24rem minmax(0, 1fr); height: 100dvh; margin: 0; background: light-dark(#fff, #171a23); font: 0.925rem/1.5 system-ui, sans-serif }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1rem; padding: 0.6rem 1rem; border-bottom: 1px solid var(--line) }
h1, h2 { margin: 0; font-size: 1.1rem } h2 { margin-top: 1rem } h3 { margin: 1rem 0 0.2rem; color: var(--muted); font-size: 0.8rem; text-transform: uppercase }
p { margin: 0 } small, header p { color: var(--muted) }
aside { overflow: auto; padding: 1rem; border-right: 1px solid var(--line); overflow-wrap: anywhere }
main { overflow: auto } main svg { display: block } [role=button] { cursor: pointer }
input { box-sizing: border-box; width: 100%; padding: 0.4rem 0.6rem; border: 1px solid var(--muted); border-radius: 0.5rem; font: inherit }
ul { margin: 0; padding: 0; list-style: none }
button { padding: 0.15rem 0; border: 0; background: none; color: var(--accent); font: inherit; text-align: left; cursor: pointer }
pre { margin: 0; padding: 0.6rem; border-radius: 0.5rem; background: light-dark(#f2f4f8, #222634); font-size: 0.75rem; white-space: pre-wrap }
@media (width < 48rem) { body { grid-template: auto auto 70dvh / minmax(0, 1fr); height: auto } aside { border: 0 } }`
