// What a control needs in order to send its request without JavaScript.
import type { Control, HxRequest } from '@linkweave/controls'
import { appendQuery, isRequestUrl } from '@linkweave/url'
import { type Csrf, hiddenField, hiddenFields, withDefaultNames } from './csrf.js'
import { type Attributes, element, type Html, html, voidElement } from './html.js'

/** The fields that htmx and the client make of `vals`: an array repeats its name, and an object is JSON. */
function pairsOf(vals: HxRequest['vals'] = {}): [name: string, value: string][] {
  return Object.entries(JSON.parse(JSON.stringify(vals))).flatMap(([name, value]) =>
    [value]
      .flat()
      .map((item): [string, string] => [name, typeof item === 'string' ? item : JSON.stringify(item)]),
  )
}

function withPairs(url: string, pairs: [string, string][]): string {
  let whole = url
  for (const name of new Set(pairs.map(([one]) => one)))
    whole = appendQuery(whole, String(new URLSearchParams(pairs.filter(([one]) => one === name))), name)
  return whole
}

/**
 * A control as a link, a form or a submit button, whichever sends all that htmx would. Where none does, it stays
 * a button that needs JavaScript. `render` writes the element itself.
 */
export function plainControl(
  control: Control,
  csrf: Csrf | undefined,
  render: (control: Control, attributes?: Attributes) => Html,
  formAttributes?: Attributes,
): Html {
  const { method = 'get', url, include, vals } = control.request ?? {}
  if (!isRequestUrl(url)) return render(control)
  const pairs = pairsOf(vals)
  if (method === 'get') {
    // A dialog is no page to go to.
    const staysButton = include || control.modalId || control.kind === 'report'
    return render(staysButton ? control : { ...control, href: control.href ?? withPairs(url, pairs) })
  }
  if (!include) {
    const taken = [method !== 'post' && '_method', csrf && (withDefaultNames(csrf).field ?? '_csrf')]
    return element(
      'form',
      { method: 'post', action: url, ...formAttributes },
      hiddenFields(csrf, method, url),
      pairs.filter(([name]) => !taken.includes(name)).map(([name, value]) => hiddenField(name, value)),
      render(control, { type: 'submit' }),
    )
  }
  // A form of its own would not hold the included fields, so it submits the app's, which has no room for `vals`.
  if (pairs.length > 0) return render(control)
  const override = method !== 'post' && { name: '_method', value: method.toUpperCase() }
  // Enter in a field presses a form's first submit button, which must not be one that needs a question.
  const guard = control.confirm && voidElement('input', { type: 'submit', disabled: true, hidden: true })
  return html`${guard}${render(control, { type: 'submit', formmethod: 'post', formaction: url, ...override })}`
}
