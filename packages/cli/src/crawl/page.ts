import { parseLinkHeader } from '@linkweave/linkheader'
import { decode, readBody } from './body.js'
import { discard } from './client.js'
import { scanMarkup } from './markup.js'
import { onOrigin } from './urls.js'

/** A link on the crawl's origin. */
export interface Link {
  readonly href: string
  readonly rels: readonly string[]
  /** Without its `#`. */
  readonly fragment?: string
}

/** What a response links to. */
export interface PageContent {
  readonly links: readonly Link[]
  /** A style sheet, picture or the like, which is checked but is no page. */
  readonly isAsset: boolean
  /** Why only a part of its HTML was read. */
  readonly cut: string | undefined
  /** What a fragment may name. Undefined unless the whole of its HTML was read. */
  readonly ids?: ReadonlySet<string> | undefined
  readonly hasPassword?: boolean
}

const MAX_MEGABYTES = 10
const HTML = /^(?:text\/html|application\/xhtml\+xml)\s*(?:[;,]|$)/i
const ASSET = /^(?:image|font|audio|video)\/|^[^;]*(?:css|javascript|manifest)/i
const URL_ATTRIBUTES = new Map([
  ['a', 'href'],
  ['area', 'href'],
  ['link', 'href'],
  ['iframe', 'src'],
  ['frame', 'src'],
])
const REFRESH = /^\s*[\d.]+[\s;,]+(?:url\s*=\s*)?(?:'([^']*)|"([^"]*)|(.+))/i
// Besides nofollow, these name a host or an address to POST to.
const NOT_FOLLOWED = new Set(['nofollow', 'preconnect', 'dns-prefetch', 'pingback', 'webmention'])

/** Whether a click sends another method than GET, by htmx, Turbo or Rails. */
function isAction(attributes: ReadonlyMap<string, string>): boolean {
  return [...attributes].some(
    ([name, value]) =>
      /^(?:data-)?hx-(?:post|put|patch|delete)$/.test(name) ||
      (/^(?:data-(?:turbo-)?|hx-)method$/.test(name) && value.toLowerCase() !== 'get'),
  )
}

function targetOf(name: string, attributes: ReadonlyMap<string, string>): string | undefined {
  if (name === 'meta' && attributes.get('http-equiv')?.toLowerCase() === 'refresh')
    return REFRESH.exec(attributes.get('content') ?? '')
      ?.slice(1)
      .join('')
  const attribute = URL_ATTRIBUTES.get(name)
  return attribute && !isAction(attributes) ? attributes.get(attribute) : undefined
}

function resolved(links: readonly Link[], base: string, url: string): Link[] {
  const { origin } = new URL(url)
  return links.flatMap(({ href, rels }) => {
    const target = !rels.some((rel) => NOT_FOLLOWED.has(rel)) && onOrigin(href, base, origin)
    return target ? [{ href: target, rels, fragment: new URL(href, base).hash.slice(1) }] : []
  })
}

function readHtml(html: string, url: string): { links: Link[]; ids: Set<string>; hasPassword: boolean } {
  const ids = new Set<string>()
  let hasPassword = false
  const links: Link[] = []
  let base: string | undefined
  let openTemplates = 0
  scanMarkup(html, 'html', {
    open(name, attributes) {
      for (const id of [attributes.get('id'), name === 'a' && attributes.get('name')])
        if (id && openTemplates === 0) ids.add(id)
      if (name === 'template') openTemplates++
      if (openTemplates > 0) return
      if (name === 'input' && attributes.get('type')?.toLowerCase() === 'password') hasPassword = true
      if (name === 'base') base ??= attributes.get('href')
      const href = targetOf(name, attributes)
      const rels = attributes.get('rel')?.toLowerCase().split(/\s+/) ?? []
      // An <a rel="up"> may speak of an item in a list, and not of the page.
      if (href) links.push({ href, rels: name === 'link' ? rels : rels.filter((rel) => rel !== 'up') })
    },
    close(name) {
      if (name === 'template' && openTemplates > 0) openTemplates--
    },
  })
  const from = base && URL.canParse(base, url) ? new URL(base, url).href : url
  return { links: resolved(links, from, url), ids, hasPassword }
}

function headerLinks(headers: Headers, url: string): Link[] {
  const relsByHref = new Map<string, string[]>()
  for (const { rel, href, anchor } of parseLinkHeader(headers.get('link')))
    if (anchor === undefined) relsByHref.set(href, [...(relsByHref.get(href) ?? []), rel])
  const links = [...relsByHref].map(([href, rels]) => ({ href, rels }))
  return resolved(links, url, url)
}

/** The links in a response's `Link` header, and then in its HTML. No other body is read. */
export async function readPage(url: string, response: Response, headersOnly: boolean): Promise<PageContent> {
  const type = response.headers.get('content-type') ?? ''
  const links = headerLinks(response.headers, url)
  if (headersOnly || !HTML.test(type)) {
    await discard(response)
    return { links, isAsset: !headersOnly && ASSET.test(type), cut: undefined }
  }
  const { bytes, cut } = await readBody(response, MAX_MEGABYTES)
  const html = readHtml(decode(bytes, type), url)
  return { ...html, links: [...links, ...html.links], ids: cut ? undefined : html.ids, isAsset: false, cut }
}
