import { type Form, halTemplates, isElement, type Link, toJson } from 'linkweave/forms'
import { halLinks, type WebLink } from 'linkweave/linkheader'

const selfOf = (value: unknown): Link | undefined => {
  const self = (value as { self?: unknown } | null | undefined)?.self
  return isElement(self, 'Link') ? self : undefined
}

/** A resource as HAL: its links in `_links`, its forms in `_templates`, and what has a `self` link in `_embedded`. */
export function toHal(resource: object, self: string, outerLinks: readonly WebLink[] = []): object {
  const links = [...outerLinks]
  const forms: [string, Form][] = []
  const embedded: [string, unknown][] = []
  const data: [string, unknown][] = []
  const embed = (item: object): object => toHal(item, selfOf(item)?.href as string)
  for (const [key, value] of Object.entries(resource)) {
    const items: unknown[] = [value].flat()
    const isAll = (test: (item: unknown) => unknown): boolean => items.length > 0 && items.every(test)
    if (isElement(value, 'Form')) forms.push([key, value])
    else if (isAll((item) => isElement(item, 'Link'))) {
      for (const { rel = key, href, label } of items as Link[]) links.push({ rel, href, title: label })
    } else if (isAll(selfOf)) embedded.push([key, Array.isArray(value) ? value.map(embed) : embed(value)])
    else data.push([key, toJson(value)])
  }
  return {
    _links: halLinks(selfOf(resource)?.href ?? self, links),
    ...Object.fromEntries(data),
    ...(embedded.length > 0 && { _embedded: Object.fromEntries(embedded) }),
    ...(forms.length > 0 && { _templates: halTemplates(Object.fromEntries(forms)) }),
  }
}
