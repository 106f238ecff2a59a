/** The styles of the picture, in a page or on its own. */
export const PICTURE_CSS = `
.drawing { color-scheme: light dark; --paper: light-dark(#fff, #171a23); --ink: light-dark(#1b1f2a, #e7e9f0); --edge: light-dark(#8b93a7, #6b7490); --cross: light-dark(#a84b00, #ffb866); --ring: light-dark(#17703f, #74d6a0); background: var(--paper); font: 13px system-ui, sans-serif }
.drawing text { fill: var(--ink) }
.drawing .small { fill: light-dark(#4c5366, #b4bacb); font-size: 10px }
.drawing .branch { fill: none; stroke: var(--edge) }
.drawing .box { fill: light-dark(#f7f8fb, #222634); stroke: var(--edge) }
.drawing .folded { stroke-dasharray: 4 3 }
.drawing .outlined { stroke: light-dark(#3b46c4, #a9b2ff); stroke-width: 3 }
.drawing .filled { fill: light-dark(#b9efce, #17492f) }
.drawing .cross { fill: none; stroke: var(--cross); stroke-width: 1.75; stroke-linejoin: round }
.drawing .arrowhead, .drawing .rel rect { fill: var(--cross) }
.drawing .badge rect { fill: var(--ring) }
.drawing .badge text, .drawing .rel text { fill: var(--paper); font-size: 10px; text-anchor: middle }
.drawing .icon { fill: none; stroke: var(--ink); stroke-width: 1.3; stroke-linejoin: round }
.drawing .issue-icon { fill: light-dark(#c4202a, #ff8f8f); stroke: var(--paper) }`

/** The styles of the page round the picture. */
export const PAGE_CSS = `
:root { color-scheme: light dark; --line: light-dark(#dde1ea, #343a4d); --muted: light-dark(#565d70, #a3aabd); --accent: light-dark(#3b46c4, #a9b2ff) }
body { display: grid; grid-template: auto minmax(0, 1fr) / 20rem minmax(0, 1fr); height: 100dvh; margin: 0; background: light-dark(#fff, #171a23); font: 0.875rem/1.45 system-ui, sans-serif }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1rem; padding: 0.4rem 1rem; border-bottom: 1px solid var(--line) }
h1, h2 { margin: 0; font-size: 1.05rem } h3 { margin: 0.8rem 0 0.2rem; color: var(--muted); font-size: 0.75rem; text-transform: uppercase }
p { margin: 0 } small, header p { color: var(--muted) }
aside, main { display: flex; flex-direction: column }
aside { border-right: 1px solid var(--line); overflow-wrap: anywhere }
input { margin: 0.75rem 1rem; padding: 0.4rem 0.6rem; border: 1px solid var(--muted); border-radius: 0.5rem; background: none; font: inherit } ::placeholder { color: var(--muted) }
#reading { flex: 1; overflow: auto; padding: 0 1rem 1rem }
#results:not(:empty) { margin-bottom: 0.75rem; padding-bottom: 0.75rem; border-bottom: 1px solid var(--line) }
#issues { max-height: 30dvh; overflow: auto; padding: 0.5rem 1rem; border-top: 1px solid var(--line) } #issues small { display: block }
#issues:empty, #rings:empty { display: none }
ul { margin: 0; padding: 0; list-style: none }
button { min-height: 24px; padding: 0; border: 0; background: none; color: var(--accent); font: inherit; text-align: left; cursor: pointer }
pre, code { display: block; margin: 0; padding: 0.6rem; border-radius: 0.5rem; background: light-dark(#f2f4f8, #222634); font-size: 0.75rem; white-space: pre-wrap }
#rings, #tools, #legend { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0.25rem; padding: 0.3rem 0.75rem; font-size: 0.8rem }
#rings { max-height: 5.25rem; overflow: auto; border-bottom: 1px solid var(--line) }
#tools button, [data-ring] { padding: 0 0.55rem; border: 1px solid var(--line); border-radius: 1rem; color: inherit }
[data-ring] b { padding: 0 0.3rem; border-radius: 1rem; background: light-dark(#17703f, #74d6a0); color: light-dark(#fff, #171a23); font-size: 0.7rem }
[data-ring][aria-pressed=true] { border-color: currentColor; background: light-dark(#b9efce, #17492f) } [aria-pressed=true] small { color: inherit }
#tools { padding-bottom: 0; border-top: 1px solid var(--line) } #keys { margin-left: 0.5rem; font-size: inherit }
#legend { column-gap: 0.7rem } #legend li { display: flex; align-items: center; gap: 0.2rem }
#picture { flex: 1 1 0; width: 100%; min-height: 0; cursor: grab; touch-action: none; user-select: none } [role=button] { cursor: pointer }
#picture :focus:not(:focus-visible) { outline: none }
@media (width < 48rem) { body { grid-template: auto auto 90dvh / minmax(0, 1fr); height: auto } aside { max-height: 60dvh; border: 0 } }`
