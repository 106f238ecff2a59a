import type { HxOptions } from '@linkweave/htmx'
import { isRelativeUrl, queryOf } from '@linkweave/url'
import { type Html, html, voidElement } from './html.js'

/** The app's CSRF token and where it wants it. With neither name, it goes in `_csrf` and `X-CSRF-Token`. */
export interface Csrf {
  readonly token: string
  readonly field?: string | undefined
  readonly header?: string | undefined
}

/** The token with its default names filled in. */
export function withDefaultNames(csrf: Csrf): Csrf {
  return csrf.field || csrf.header ? csrf : { token: csrf.token, field: '_csrf', header: 'X-CSRF-Token' }
}

// The server does not know its own origin, so only relative URLs count as its own.
function tokenFor(csrf: Csrf | undefined, method: string, url: string): Csrf | undefined {
  return csrf && method.toLowerCase() !== 'get' && isRelativeUrl(url) ? withDefaultNames(csrf) : undefined
}

/** What puts the token on an htmx request that no form's fields go with. */
export function csrfRequest(
  csrf: Csrf | undefined,
  method: string,
  url: string,
): Pick<HxOptions, 'headers' | 'vals'> {
  const { token = '', field, header } = tokenFor(csrf, method, url) ?? {}
  if (header) return { headers: { [header]: token } }
  return field ? { vals: { [field]: token } } : {}
}

/** A hidden input. */
export const hiddenField = (name: string, value: string): Html =>
  voidElement('input', { type: 'hidden', name, value })

/** The hidden fields of a form: the token, and `_method` where a browser can only post. */
export function hiddenFields(csrf: Csrf | undefined, method: string, url: string): Html {
  const { token, field } = tokenFor(csrf, method, url) ?? {}
  const override = !/^(?:get|post)$/i.test(method) && hiddenField('_method', method.toUpperCase())
  return html`${override}${token !== undefined && hiddenField(field ?? '_csrf', token)}`
}

/** A GET form drops the query of its action, so that query is sent as hidden fields, less those in `taken`. */
export function queryFields(action: string, taken: readonly string[]): Html[] {
  return [...queryOf(action)]
    .filter(([name]) => !taken.includes(name))
    .map(([name, value]) => hiddenField(name, value))
}
