import { withDefaultNames } from './csrf.js'
import { element, type Html, html, voidElement } from './html.js'
import { rendererCheck } from './option-names.js'
import { classOf, type RenderOptions, textOf } from './options.js'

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
