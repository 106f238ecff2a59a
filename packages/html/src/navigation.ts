import { flat, nearMissCheck } from '@linkweave/common'
import { type NavBarItem, type NavConfig, splitNav } from '@linkweave/controls'
import { type Breadcrumb, type LinkGroup, type SitemapEntry, sitemapTree } from '@linkweave/core'
import { isPattern } from '@linkweave/url'
import { type Content, EMPTY, element, Html, html, linkOrText, markupOf, textAttribute } from './html.js'
import { renderIcon } from './icons.js'
import { isSameStyle, isText, Kept, type Style, styleReader } from './kept.js'
import { itemLink, itemList, nestedList } from './lists.js'
import { checkLabelledOptions, rendererCheck } from './option-names.js'
import { classOf, joinClasses, type LabelledOptions, type RenderOptions, textOf } from './options.js'

const landmarkStart = (className: string | undefined, label: string | undefined): string =>
  `<nav${textAttribute('class', className)}${textAttribute('aria-label', label)}>`

const landmark = (className: string | undefined, label: string | undefined, content: string): string =>
  `${landmarkStart(className, label)}${content}</nav>`

// Keeps what `make` gave for the style that was last used.
function forLastStyle<Made>(make: (style: Style) => Made): (style: Style) => Made {
  let last: { style: Style; made: Made } | undefined
  return (style) => {
    if (last && isSameStyle(last.style, style)) return last.made
    const made = make(style)
    if (isText(style)) last = { style, made }
    return made
  }
}

const crumbMarkup = ({ label, href }: Breadcrumb, style: Style): string =>
  `<li${textAttribute('class', style[3])}>${linkOrText(href, '', markupOf(label))}</li>`

// The trail of a page with an id is new each time, but the crumbs above it are not.
const crumbsAbove = /* @__PURE__ */ new Kept((crumb: Breadcrumb, style) => flat(crumbMarkup(crumb, style)))

// This is a trail's markup without its crumbs.
const frameOf = /* @__PURE__ */ forLastStyle(([nav, name, list, crumb, active]) => ({
  start: flat(`${landmarkStart(nav, name)}<ol${textAttribute('class', list)}>`),
  current: flat(`<li${textAttribute('class', joinClasses(crumb, active))}>`),
}))

function trailMarkup(crumbs: readonly Breadcrumb[], style: Style): string {
  const { start, current } = frameOf(style)
  let markup = start
  for (let index = 0; index < crumbs.length - 1; index++) {
    const crumb = crumbs[index] as Breadcrumb
    markup += crumbsAbove.get(crumb, style) ?? crumbMarkup(crumb, style)
  }
  const { label, href } = crumbs[crumbs.length - 1] as Breadcrumb
  return `${markup}${current}${linkOrText(href, ' aria-current="page"', markupOf(label))}</li></ol></nav>`
}

const trails = /* @__PURE__ */ new Kept((crumbs: readonly Breadcrumb[], style) =>
  flat(trailMarkup(crumbs, style)),
)

const trailStyle = /* @__PURE__ */ styleReader((options) => [
  classOf(options, 'breadcrumbs'),
  options.label ?? textOf(options, 'breadcrumbs'),
  classOf(options, 'breadcrumbList'),
  classOf(options, 'breadcrumb'),
  classOf(options, 'active'),
])

/** A trail. The last crumb is the current page. */
export function renderBreadcrumbs(crumbs: readonly Breadcrumb[], options: LabelledOptions = {}): Html {
  checkLabelledOptions('renderBreadcrumbs', options)
  if (crumbs.length === 0) return EMPTY
  const style = trailStyle(options)
  return new Html(trails.get(crumbs, style) ?? trailMarkup(crumbs, style))
}

function groupsMarkup(groups: readonly LinkGroup[], [nav, label, heading]: Style): string {
  let lists = ''
  for (const { name, links } of groups) {
    lists += `<div><p${textAttribute('class', heading)}>${markupOf(name || label)}</p>`
    lists += `<ul${textAttribute('aria-label', name || label)}>`
    for (const { href, title } of links) lists += `<li>${linkOrText(href, '', markupOf(title))}</li>`
    lists += '</ul></div>'
  }
  return landmark(nav, label, lists)
}

const related = /* @__PURE__ */ new Kept((groups: readonly LinkGroup[], style) =>
  flat(groupsMarkup(groups, style)),
)

const relatedStyle = /* @__PURE__ */ styleReader((options) => [
  classOf(options, 'related'),
  options.label ?? textOf(options, 'related'),
  classOf(options, 'relatedName'),
])

/** Related links, under the name of each ring or hub. */
export function renderRelated(groups: readonly LinkGroup[], options: LabelledOptions = {}): Html {
  checkLabelledOptions('renderRelated', options)
  if (groups.length === 0) return EMPTY
  const style = relatedStyle(options)
  return new Html(related.get(groups, style) ?? groupsMarkup(groups, style))
}

const menuStyle = /* @__PURE__ */ styleReader((options) => [
  classOf(options, 'menu'),
  options.label ?? textOf(options, 'menu'),
])
const menuStart = /* @__PURE__ */ forLastStyle(([nav, label]) => flat(landmarkStart(nav, label)))

/** A menu as nested lists. */
export function renderMenu(items: readonly NavBarItem[], options: LabelledOptions = {}): Html {
  checkLabelledOptions('renderMenu', options)
  if (items.length === 0) return EMPTY
  return new Html(`${menuStart(menuStyle(options))}${itemList(items, 'menuList', options)}</nav>`)
}

// A native disclosure works without JavaScript, and its links stay links.
function disclosure(label: string, items: readonly NavBarItem[], options: RenderOptions): Html {
  const className = classOf(options, 'navLink', items.some((item) => item.active) && 'active')
  return element(
    'details',
    { class: classOf(options, 'dropdown'), name: 'lw-dropdown', 'data-lw-disclosure': true },
    element('summary', { class: className }, label, renderIcon('chevron-down', options)),
    new Html(itemList(items, 'dropdownList', options)),
  )
}

/** What `renderNavBar` takes. */
export interface NavBarOptions extends LabelledOptions {
  /** Shown after the items, such as a user menu or a search box. */
  readonly content?: Content
}

const checkNavBarOptions = /* @__PURE__ */ rendererCheck<NavBarOptions>({ label: true, content: true })

const checkNavConfig = /* @__PURE__ */ nearMissCheck<NavConfig>({
  items: true,
  promoted: true,
  maxVisible: true,
  appName: true,
  brand: true,
  topbar: true,
})

/** A horizontal bar. An item with children opens a list, and so does "More". */
export function renderNavBar(config: NavConfig, options: NavBarOptions = {}): Html {
  checkNavConfig('renderNavBar', config)
  checkNavBarOptions('renderNavBar', options)
  const { appName, promoted, topbar, brand = appName ? { label: appName, href: '/' } : undefined } = config
  const { visible, overflow } = splitNav({ items: config.items, maxVisible: config.maxVisible ?? 0 })
  const entries = visible.map(({ children = [], ...item }) => {
    if (children.length === 0)
      return itemLink(item, classOf(options, 'navLink', item.active && 'active'), options)
    const self = { ...item, active: item.active === true && !children.some((child) => child.active) }
    return disclosure(item.label, item.href ? [self, ...children] : children, options)
  })
  const content = markupOf(options.content)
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
    content && element('div', { class: classOf(options, 'navContent') }, new Html(content)),
    promoted && itemLink(promoted, classOf(options, 'button', 'primary'), options),
  )
}

/** What `renderSitemap` takes. */
export interface SitemapRenderOptions extends LabelledOptions {
  /** Makes an href of a path. Pass `nav.href` on a site with a base path. */
  readonly href?: ((path: string) => string) | undefined
}

const checkSitemapOptions = /* @__PURE__ */ rendererCheck<SitemapRenderOptions>({ label: true, href: true })

/** The entries of `site.sitemap()` as a tree. A pattern is shown, but not linked. */
export function renderSitemap(entries: readonly SitemapEntry[], options: SitemapRenderOptions = {}): Html {
  checkSitemapOptions('renderSitemap', options)
  if (entries.length === 0) return EMPTY
  const tree = nestedList(sitemapTree(entries), '<ul>', ({ entry: { path, title }, below }) => [
    linkOrText(isPattern(path) ? undefined : (options.href?.(path) ?? path), '', markupOf(title)),
    below,
  ])
  return new Html(landmark(classOf(options, 'sitemap'), options.label ?? textOf(options, 'sitemap'), tree))
}
