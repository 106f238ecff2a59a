import { type Breadcrumb, type LinkGroup, type SitemapEntry, sitemapTree } from 'linkweave'
import { type NavBarItem, type NavConfig, splitNav } from 'linkweave/controls'
import { type Attributes, attrs, type Content, EMPTY, element, Html, html, isSafeUrl } from './html.js'
import { renderIcon } from './icons.js'
import { classOf, type LabelledOptions, type RenderOptions, textOf } from './options.js'

// Text alone where there is no URL, or one that may not be linked.
function linkOrText(href: string | undefined, attributes: Attributes, content: Content): Html {
  return href && isSafeUrl(href)
    ? element('a', { href, ...attributes }, content)
    : element('span', attributes, content)
}

/** Nested lists, to any depth, without recursion. */
function nestedList<Item>(
  roots: readonly Item[],
  attributes: Attributes,
  render: (item: Item) => [Html, readonly Item[]],
): Html {
  const open = `<ul${attrs(attributes)}>`
  const stack = [roots.values()]
  let markup = open
  for (let items = stack.at(-1); items; items = stack.at(-1)) {
    const next = items.next()
    if (next.done) {
      stack.pop()
      markup += stack.length > 0 ? '</ul></li>' : '</ul>'
      continue
    }
    const [content, children] = render(next.value)
    markup += `<li>${content}${children.length > 0 ? open : '</li>'}`
    if (children.length > 0) stack.push(children.values())
  }
  return new Html(markup)
}

/** A trail. The last crumb is the current page. */
export function renderBreadcrumbs(crumbs: readonly Breadcrumb[], options: LabelledOptions = {}): Html {
  if (crumbs.length === 0) return EMPTY
  const items = crumbs.map(({ label, href }, index) => {
    const isLast = index === crumbs.length - 1
    const crumb = linkOrText(href, { 'aria-current': isLast && 'page' }, label)
    return element('li', { class: classOf(options, 'breadcrumb', isLast && 'active') }, crumb)
  })
  return element(
    'nav',
    { class: classOf(options, 'breadcrumbs'), 'aria-label': options.label ?? textOf(options, 'breadcrumbs') },
    element('ol', { class: classOf(options, 'breadcrumbList') }, items),
  )
}

/** Related links, under the name of each ring or hub. */
export function renderRelated(groups: readonly LinkGroup[], options: LabelledOptions = {}): Html {
  if (groups.length === 0) return EMPTY
  const label = options.label ?? textOf(options, 'related')
  const lists = groups.map(({ name, links }) => {
    const items = links.map(({ href, title }) => element('li', {}, linkOrText(href, {}, title)))
    const heading = element('p', { class: classOf(options, 'relatedName') }, name || label)
    return element('div', {}, heading, element('ul', { 'aria-label': name || label }, items))
  })
  return element('nav', { class: classOf(options, 'related'), 'aria-label': label }, lists)
}

function itemLink(item: NavBarItem, className: string | undefined, options: RenderOptions): Html {
  const isCurrent = item.active && !item.activeBelow && !item.children?.some((child) => child.active)
  const attributes = {
    class: className,
    'aria-current': item.active && (isCurrent ? 'page' : 'true'),
    ...item.htmxAttrs,
  }
  const content = [renderIcon(item.icon, options), item.label]
  return !item.href && item.htmxAttrs
    ? element('button', { type: 'button', ...attributes }, content)
    : linkOrText(item.href, attributes, content)
}

function itemList(
  items: readonly NavBarItem[],
  list: 'menuList' | 'dropdownList',
  options: RenderOptions,
): Html {
  const link = list === 'menuList' ? 'menuLink' : 'dropdownItem'
  return nestedList(items, { class: classOf(options, list) }, (item) => [
    itemLink(item, classOf(options, link, item.active && 'active'), options),
    item.children ?? [],
  ])
}

/** A menu as nested lists. */
export function renderMenu(items: readonly NavBarItem[], options: LabelledOptions = {}): Html {
  if (items.length === 0) return EMPTY
  const attributes = {
    class: classOf(options, 'menu'),
    'aria-label': options.label ?? textOf(options, 'menu'),
  }
  return element('nav', attributes, itemList(items, 'menuList', options))
}

// A native disclosure: it works without JavaScript, and its links stay links.
function disclosure(label: string, items: readonly NavBarItem[], options: RenderOptions): Html {
  const className = classOf(options, 'navLink', items.some((item) => item.active) && 'active')
  return element(
    'details',
    { class: classOf(options, 'dropdown'), 'data-lw-disclosure': true },
    element('summary', { class: className }, label, renderIcon('chevron-down', options)),
    itemList(items, 'dropdownList', options),
  )
}

/** A horizontal bar. An item with children opens a list, and so does "More". */
export function renderNavBar(config: NavConfig, options: LabelledOptions = {}): Html {
  const { appName, promoted, topbar, brand = appName ? { label: appName, href: '/' } : undefined } = config
  const { visible, overflow } = splitNav(config)
  const entries = visible.map(({ children = [], ...item }) => {
    if (children.length === 0)
      return itemLink(item, classOf(options, 'navLink', item.active && 'active'), options)
    const self = { ...item, active: item.active === true && !children.some((child) => child.active) }
    return disclosure(item.label, item.href ? [self, ...children] : children, options)
  })
  if (overflow.length > 0) entries.push(disclosure(textOf(options, 'more'), overflow, options))
  return element(
    'nav',
    {
      class: classOf(options, 'navBar', topbar && 'topbar'),
      'aria-label': options.label ?? textOf(options, 'mainNavigation'),
    },
    brand && itemLink(brand, classOf(options, 'brand'), options),
    element(
      'ul',
      { class: classOf(options, 'navList') },
      entries.map((entry) => html`<li>${entry}</li>`),
    ),
    promoted && itemLink(promoted, classOf(options, 'button', 'primary'), options),
  )
}

/** What `renderSitemap` takes. */
export interface SitemapRenderOptions extends LabelledOptions {
  /** Makes an href of a path. Pass `nav.href` on a site with a base path. */
  readonly href?: ((path: string) => string) | undefined
}

/** The entries of `site.sitemap()` as a tree. A pattern is shown, but not linked. */
export function renderSitemap(entries: readonly SitemapEntry[], options: SitemapRenderOptions = {}): Html {
  if (entries.length === 0) return EMPTY
  const tree = nestedList(sitemapTree(entries), {}, ({ entry: { path, title }, below }) => [
    linkOrText(/\/[:*]/.test(path) ? undefined : (options.href?.(path) ?? path), {}, title),
    below,
  ])
  return element(
    'nav',
    { class: classOf(options, 'sitemap'), 'aria-label': options.label ?? textOf(options, 'sitemap') },
    tree,
  )
}
