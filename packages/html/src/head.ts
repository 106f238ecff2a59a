import { nearMissCheck } from '@linkweave/common'
import { breadcrumbJsonLd, type View } from '@linkweave/core'
import { isHttpUrl, isSafeUrl, originOf } from '@linkweave/url'
import { element, Html, html, voidElement } from './html.js'

type HeadView = Pick<View, 'links' | 'breadcrumbs'> &
  Partial<
    Pick<
      View,
      'language' | 'alternates' | 'known' | 'canonical' | 'canonicalBreadcrumbs' | 'hasOtherQuery' | 'indexed'
    >
  >

// A language may have a host of its own, on which the view's hrefs are relative.
function ownOrigin({ language, alternates }: HeadView): string | undefined {
  const href = alternates?.find((alternate) => alternate.language === language)?.href
  return href && isHttpUrl(href) && originOf(href) ? new URL(href).origin : undefined
}

const absolute = (href: string, origin: string | undefined): string =>
  origin && href.startsWith('/') ? origin + href : href

// Search engines ignore two canonical links that disagree, so one that the page declares stands alone.
function canonicalLink(view: HeadView, origin: string | undefined): Html | undefined {
  const { canonical, links } = view
  if (!canonical || !isSafeUrl(canonical) || links.some(({ rel }) => rel === 'canonical')) return undefined
  return voidElement('link', { rel: 'canonical', href: absolute(canonical, ownOrigin(view) ?? origin) })
}

function trailScript(view: HeadView, origin: string): Html | undefined {
  const crumbs = view.canonicalBreadcrumbs ?? (view.known === false ? [] : view.breadcrumbs)
  const jsonLd = breadcrumbJsonLd(crumbs, origin)
  // Entities are not read inside a script element, so "<" is escaped the JSON way.
  const json = jsonLd && new Html(JSON.stringify(jsonLd).replaceAll('<', '\\u003c'))
  return json && element('script', { type: 'application/ld+json' }, json)
}

const checkHeadOptions = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof renderHead>[1]>>({
  origin: true,
  canonical: true,
})

/**
 * `<link>` tags for a view's links and languages, and `noindex` where the page asks for it.
 * `origin` adds the page's usual trail as JSON-LD, and `canonical: true` a link to its one URL.
 * @example
 * renderHead(nav, { origin: 'https://example.org', canonical: true })
 */
export function renderHead(
  view: HeadView,
  options: { readonly origin?: string | undefined; readonly canonical?: boolean | undefined } = {},
): Html {
  checkHeadOptions('renderHead', options)
  const { origin, canonical } = options
  const own = origin === undefined ? undefined : ownOrigin(view)
  const trail = origin === undefined ? undefined : trailScript(view, own ?? origin)
  const main = origin && new URL(origin).origin
  const links = view.links
    .filter(({ href }) => isSafeUrl(href))
    .map(({ rel, href, title }) =>
      // On a style sheet, a title would make it one of a set to choose from.
      voidElement('link', { rel, href: absolute(href, own ?? main), title: rel !== 'stylesheet' && title }),
    )
  // The alternates lack this URL's other query names. Unless it says that it is the same page, they name another.
  const alternates = (canonical || !view.hasOtherQuery ? view.alternates : undefined)
    ?.filter(({ href }) => isSafeUrl(href))
    .map(({ language, href }) =>
      voidElement('link', { rel: 'alternate', hreflang: language, href: absolute(href, main) }),
    )
  const robots = view.indexed === false && voidElement('meta', { name: 'robots', content: 'noindex' })
  return html`${robots}${canonical ? canonicalLink(view, main) : undefined}${links}${alternates}${trail}`
}
