import { nearMissCheck } from '@linkweave/common'
import { breadcrumbJsonLd, type View } from '@linkweave/core'
import { isHttpUrl, isSafeUrl, originOf } from '@linkweave/url'
import { withDefaultNames } from './csrf.js'
import { element, Html, html, voidElement } from './html.js'
import { rendererCheck } from './option-names.js'
import { classOf, type RenderOptions, textOf } from './options.js'

type HeadView = Pick<View, 'links' | 'breadcrumbs'> & Partial<Pick<View, 'language' | 'alternates'>>

// A language may have a host of its own, on which the view's hrefs are relative.
function ownOrigin({ language, alternates }: HeadView): string | undefined {
  const href = alternates?.find((alternate) => alternate.language === language)?.href
  return href && isHttpUrl(href) && originOf(href) ? new URL(href).origin : undefined
}

const absolute = (href: string, origin: string | undefined): string =>
  origin && href.startsWith('/') ? origin + href : href

const checkHeadOptions = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof renderHead>[1]>>({
  origin: true,
})

/** `<link>` tags for a view's links and languages and, given `origin`, its trail as JSON-LD. */
export function renderHead(view: HeadView, options: { readonly origin?: string | undefined } = {}): Html {
  checkHeadOptions('renderHead', options)
  const { origin } = options
  const own = origin === undefined ? undefined : ownOrigin(view)
  const jsonLd = origin === undefined ? undefined : breadcrumbJsonLd(view.breadcrumbs, own ?? origin)
  const main = origin && new URL(origin).origin
  const links = view.links
    .filter(({ href }) => isSafeUrl(href))
    .map(({ rel, href, title }) =>
      // On a style sheet, a title would make it one of a set to choose from.
      voidElement('link', { rel, href: absolute(href, own ?? main), title: rel !== 'stylesheet' && title }),
    )
  const alternates = view.alternates
    ?.filter(({ href }) => isSafeUrl(href))
    .map(({ language, href }) =>
      voidElement('link', { rel: 'alternate', hreflang: language, href: absolute(href, main) }),
    )
  // Entities are not read inside a script element, so "<" is escaped the JSON way.
  const json = jsonLd && new Html(JSON.stringify(jsonLd).replaceAll('<', '\\u003c'))
  return html`${links}${alternates}${json && element('script', { type: 'application/ld+json' }, json)}`
}

/** What `renderScripts` takes. */
export interface ScriptOptions extends RenderOptions {
  /** Where the app serves htmx, 2.x or 4.x. */
  readonly htmxSrc: string
  /**
   * The URL at which the app serves `linkweave/client`.
   * @default '/linkweave/client.js'
   */
  readonly clientSrc?: string | undefined
  /** The app's own modules. They run before htmx starts, so `authorize` also holds its first requests. */
  readonly modules?: readonly string[] | undefined
  readonly nonce?: string | undefined
  /** More of htmx's own settings. */
  readonly htmxConfig?: Readonly<Record<string, unknown>> | undefined
}

const checkScriptOptions = /* @__PURE__ */ rendererCheck<ScriptOptions>({
  htmxSrc: true,
  clientSrc: true,
  modules: true,
  nonce: true,
  htmxConfig: true,
})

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
  checkScriptOptions('renderScripts', options)
  const { htmxSrc, clientSrc = '/linkweave/client.js', modules = [], nonce, csrf, htmxConfig } = options
  // The versions name the timeout differently, and either name should hold on both.
  const timeout = htmxConfig?.timeout ?? htmxConfig?.defaultTimeout
  const config = { ...SAME_ON_BOTH, timeout, defaultTimeout: timeout, ...htmxConfig }
  const settings = {
    csrf: csrf && withDefaultNames(csrf),
    failed: textOf(options, 'requestFailed'),
    alert: classOf(options, 'alert', 'error'),
  }
  return html`${[
    voidElement('meta', { name: 'htmx-config', content: JSON.stringify(config) }),
    voidElement('meta', { name: 'linkweave', content: JSON.stringify(settings) }),
    [clientSrc, ...modules].map((src) => element('script', { type: 'module', src, nonce })),
    element('script', { defer: true, src: htmxSrc, nonce }),
  ]}`
}
