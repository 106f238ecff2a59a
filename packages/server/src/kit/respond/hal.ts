import { type Form, halTemplates, isElement, type Link, toJson } from '@linkweave/forms'
import { halLinks, type WebLink } from '@linkweave/linkheader'

/** A form, and the keys that lead to it from its resource. */
type Found = readonly [keys: readonly string[], form: Form]

const selfOf = (value: unknown): Link | undefined => {
  const self = (value as { self?: unknown } | null | undefined)?.self
  return isElement(self, 'Link') ? self : undefined
}

/** Whether plain data is an object with fields of its own. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)

// This moves forms to `found` and returns the rest, or undefined if there were only forms. Rows keep their places.
function withoutForms(value: unknown, keys: readonly string[], found: Found[]): unknown {
  if (isElement(value, 'Form')) {
    found.push([keys, value])
    withoutForms(value.elements, keys, found)
    return undefined
  }
  if (isElement(value) || !(isRecord(value) || Array.isArray(value))) return value
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    withoutForms(field, [...keys, key], found),
  ])
  if (fields.length > 0 && fields.every(([, field]) => field === undefined)) return undefined
  return Array.isArray(value) ? fields.map(([, field]) => field) : Object.fromEntries(fields)
}

// A browser reads a form's action against the page, and a HAL client against the `self` of the form's resource.
function aimedFrom(page: string, form: Form): Form {
  const { action = '' } = form
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(action)) return form
  const { pathname, search } = new URL(action, `http://localhost${page}`)
  // Two slashes at the start would name another host.
  return { ...form, action: pathname.replace(/^\/+/, '/') + search }
}

// A resource's one direct form is `default`, whatever lies deeper. A deeper one is named by its keys.
function templatesOf(found: readonly Found[]): object {
  const direct = found.filter(([keys]) => keys.length === 1)
  const named = new Map<string, Form>()
  for (const [keys, form] of new Set([...direct, ...found])) {
    let name = direct.length === 1 && keys.length === 1 ? 'default' : keys.join('.')
    while (named.has(name)) name += '_'
    named.set(name, form)
  }
  return halTemplates(Object.fromEntries(named))
}

function fieldsOf(resource: unknown): [string, unknown][] {
  if (isRecord(resource) && !isElement(resource)) return Object.entries(resource)
  return [[Array.isArray(resource) ? 'items' : 'value', resource]]
}

/** Whether a resource has an `item` of its own: a field of that name, or a link with that relation. */
export function hasOwnItem(resource: unknown, outerLinks: readonly WebLink[]): boolean {
  const isItem = ({ rel }: { readonly rel?: string | undefined }): boolean =>
    rel?.split(' ').includes('item') === true
  const holdsItem = (value: unknown): boolean =>
    [value].flat().some((one) => isElement(one, 'Link') && isItem(one))
  return (
    outerLinks.some(isItem) ||
    fieldsOf(resource).some(([key, value]) => (key === 'item' && value !== undefined) || holdsItem(value))
  )
}

/**
 * Plain data as HAL: its links in `_links`, its forms at any depth in `_templates`, and what has a
 * `self` link in `_embedded`. `page` is the URL that was asked for.
 */
export function toHal(resource: unknown, page: string, outerLinks: readonly WebLink[] = []): object {
  const self = selfOf(resource)?.href ?? page
  const links = [...outerLinks]
  const forms: Found[] = []
  const embedded: [string, unknown][] = []
  const data: [string, unknown][] = []
  const embed = (item: unknown): object => toHal(item, page)
  for (const [key, value] of fieldsOf(resource)) {
    const items: unknown[] = [value].flat()
    const isAll = (test: (item: unknown) => unknown): boolean => items.length > 0 && items.every(test)
    if (isAll((item) => isElement(item, 'Link'))) {
      for (const { rel = key, href, label } of items as Link[]) links.push({ rel, href, title: label })
    } else if (isAll(selfOf)) embedded.push([key, Array.isArray(value) ? value.map(embed) : embed(value)])
    else data.push([key, toJson(withoutForms(value, [key], forms))])
    // Nothing tells an empty list of resources from an empty list of values, so it stands in both places.
    if (Array.isArray(value) && value.length === 0) embedded.push([key, []])
  }
  const aimed = forms.map(([keys, form]): Found => [keys, self === page ? form : aimedFrom(page, form)])
  return {
    _links: halLinks(self, links),
    ...Object.fromEntries(data),
    ...(embedded.length > 0 && { _embedded: Object.fromEntries(embedded) }),
    ...(forms.length > 0 && { _templates: templatesOf(aimed) }),
  }
}
