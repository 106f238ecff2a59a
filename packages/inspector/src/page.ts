import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { LatestGraphJson, LinkIssue } from '@linkweave/core'
import { PAGE_CSS, PICTURE_CSS } from './styles.js'

/** The inspector as a response. */
export interface InspectorPage {
  readonly body: string
  /** Its type, `no-store`, and a Content Security Policy that allows its own script and styles and nothing else. */
  readonly headers: Readonly<Record<string, string>>
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

/** The page, with its script, its styles and the graph inside it. */
export async function buildPage(
  graph: LatestGraphJson,
  issues: readonly LinkIssue[],
  leftOut: number,
): Promise<InspectorPage> {
  // The build bundles browser.ts there. The path is the same from the sources and from dist/.
  const script = await readFile(new URL('../../../dist/inspector-page.js', import.meta.url), 'utf8')
  const css = PAGE_CSS + PICTURE_CSS
  const data = JSON.stringify({ graph, issues, leftOut }).replaceAll('<', '\\u003c')
  const body = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Link graph</title><style>${css}</style></head>
<body>
<header><h1>Link graph</h1><p id="summary"></p></header>
<aside aria-label="Search, details and issues">
<input id="search" type="search" aria-label="Search pages, or type a URL" placeholder="Search pages, or type a URL">
<div id="reading" tabindex="0"><div id="results"></div><div id="details"></div></div><div id="issues"></div>
</aside>
<main>
<div id="rings" role="group" aria-label="Rings"></div>
<svg id="picture" class="drawing" role="group" aria-label="Tree of pages" aria-describedby="keys"></svg>
<div id="tools"><button data-zoom="in" aria-label="Zoom in">+</button><button data-zoom="out" aria-label="Zoom out">−</button><button data-zoom="fit">Fit</button>
<small id="keys">Drag or Shift+arrows to pan · scroll, + or − to zoom · 0 to fit · arrows to move · Enter to select</small></div>
<ul id="legend" aria-label="Legend"></ul>
</main>
<script id="data" type="application/json">${data}</script>
<script type="module">${script}</script>
</body>
</html>
`
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(css)}; frame-ancestors 'none'`
  return {
    body,
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-store',
      'Content-Security-Policy': policy,
    },
  }
}
