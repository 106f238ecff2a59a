import { breadcrumbJsonLd, type View } from 'linkweave'
import { withDefaultNames } from './csrf.js'
import { element, Html, html, isSafeUrl, voidElement } from './html.js'
import { classOf, type RenderOptions, textOf } from './options.js'

/** `<link>` tags for a view's links and, given `origin`, its trail as JSON-LD. */
export function renderHead(
  view: Pick<View, 'links' | 'breadcrumbs'>,
  { origin }: { readonly origin?: string | undefined } = {},
): Html {
  const jsonLd = origin === undefined ? undefined : breadcrumbJsonLd(view.breadcrumbs, origin)
  const links = view.links
    .filter(({ href }) => isSafeUrl(href))
    .map(({ rel, href, title }) => {
      const url = origin && href.startsWith('/') ? new URL(origin).origin + href : href
      // On a style sheet, a title would make it one of a set to choose from.
      return voidElement('link', { rel, href: url, title: rel !== 'stylesheet' && title })
    })
  // Entities are not read inside a script element, so "<" is escaped the JSON way.
  const json = jsonLd && new Html(JSON.stringify(jsonLd).replaceAll('<', '\\u003c'))
  return html`${links}${json && element('script', { type: 'application/ld+json' }, json)}`
}

/** What `renderScripts` takes. */
export interface ScriptOptions extends RenderOptions {
  /** Where the app serves htmx, 2.x or 4.x. */
  readonly htmxSrc: string
  /** Where the app serves `linkweave/client`; `/linkweave/client.js` by default. */
  readonly clientSrc?: string | undefined
  /** The app's own modules. They run before htmx starts, so `authorize` also holds its first requests. */
  readonly modules?: readonly string[] | undefined
  readonly nonce?: string | undefined
  /** More of htmx's own settings. */
  readonly htmxConfig?: Readonly<Record<string, unknown>> | undefined
}

// Each version ignores the other's settings.
const SAME_ON_BOTH = {
  // 2.x would add an inline style; the client adds the same rules in a way that a CSP allows.
  includeIndicatorStyles: false,
  // 2.x then asks the server on Back, as 4.x does. Its snapshots lose what was typed.
  historyCacheSize: 0,
  // 4.x then empties the target when an answer holds only out-of-band content, as 2.x does.
  allowEmptySwapAfterOOB: true,
}

/** The tags that load htmx and the client, for the `<head>`. */
export function renderScripts(options: ScriptOptions): Html {
  const { htmxSrc, clientSrc = '/linkweave/client.js', modules = [], nonce, csrf, htmxConfig } = options
  const settings = {
    csrf: csrf && withDefaultNames(csrf),
    failed: textOf(options, 'requestFailed'),
    alert: classOf(options, 'alert', 'error'),
  }
  return html`${[
    voidElement('meta', { name: 'htmx-config', content: JSON.stringify({ ...SAME_ON_BOTH, ...htmxConfig }) }),
    voidElement('meta', { name: 'linkweave', content: JSON.stringify(settings) }),
    [clientSrc, ...modules].map((src) => element('script', { type: 'module', src, nonce })),
    element('script', { defer: true, src: htmxSrc, nonce }),
  ]}`
}
