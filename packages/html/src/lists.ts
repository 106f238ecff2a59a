import { flat } from '@linkweave/common'
import type { NavBarItem } from '@linkweave/controls'
import { isSafeUrl } from '@linkweave/url'
import { element, Html, linkOrText, markupOf, textAttribute } from './html.js'
import { renderIcon } from './icons.js'
import { Kept, type Style, styleReader } from './kept.js'
import { classOf, joinClasses, type PartName, type RenderOptions } from './options.js'

/**
 * Nested lists, to any depth, without recursion. `render` gives an item's content and the items below it, or
 * the item's whole `<li>`. Its `depth` is 0 for a root.
 */
export function nestedList<Item>(
  roots: readonly Item[],
  open: string,
  render: (item: Item, depth: number) => string | readonly [string, readonly Item[] | undefined],
): string {
  const above: [readonly Item[], number][] = []
  let items = roots
  let index = 0
  let markup = open
  for (;;) {
    if (index >= items.length) {
      const outer = above.pop()
      if (!outer) return `${markup}</ul>`
      markup += '</ul></li>'
      items = outer[0]
      index = outer[1]
      continue
    }
    const entry = render(items[index++] as Item, above.length)
    if (typeof entry === 'string') markup += entry
    else if (!entry[1]?.length) markup += `<li>${entry[0]}</li>`
    else {
      markup += `<li>${entry[0]}${open}`
      above.push([items, index])
      items = entry[1]
      index = 0
    }
  }
}

function currentOf({ active, activeBelow, children }: NavBarItem): 'page' | 'true' | undefined {
  if (!active) return undefined
  if (activeBelow) return 'true'
  // Array methods take a slow path on frozen arrays.
  for (let index = 0; children && index < children.length; index++) if (children[index]?.active) return 'true'
  return 'page'
}

const CURRENT = { page: ' aria-current="page"', true: ' aria-current="true"' }

function linkMarkup(item: NavBarItem, className: string | undefined, icon: string): string {
  const { href, htmxAttrs } = item
  const content = icon + markupOf(item.label)
  const current = currentOf(item)
  if (!htmxAttrs)
    return linkOrText(href, textAttribute('class', className) + (current ? CURRENT[current] : ''), content)
  const attributes = { class: className, 'aria-current': current, ...htmxAttrs }
  const inner = new Html(content)
  if (!href) return element('button', { type: 'button', ...attributes }, inner).toString()
  if (!isSafeUrl(href)) return element('span', attributes, inner).toString()
  return element('a', { href, ...attributes }, inner).toString()
}

const iconMarkup = (name: string | undefined, options: RenderOptions): string =>
  renderIcon(name, options)?.toString() ?? ''

/** An item's own link, button or text. */
export function itemLink(item: NavBarItem, className: string | undefined, options: RenderOptions): Html {
  return new Html(linkMarkup(item, className, iconMarkup(item.icon, options)))
}

/** Markup that is split where its icons go. The app's `icons` function is called on every render. */
interface Branch {
  readonly pieces: readonly string[]
  readonly icons: readonly string[]
}

// Constant data holds only text, which is escaped, so this marker cannot occur in its markup.
const ICON_SLOT = '<>'

function listOf(roots: readonly NavBarItem[], [list, link, active]: Style, isWhole: boolean): Branch {
  const icons: string[] = []
  const open = `<ul${textAttribute('class', list)}>`
  const markup = nestedList(roots, open, (item) => {
    if (item.icon) icons.push(item.icon)
    return [
      linkMarkup(item, item.active ? joinClasses(link, active) : link, item.icon ? ICON_SLOT : ''),
      item.children,
    ]
  })
  return {
    pieces: flat(isWhole ? markup : markup.slice(open.length, -'</ul>'.length)).split(ICON_SLOT),
    icons,
  }
}

function withIcons({ pieces, icons }: Branch, options: RenderOptions): string {
  let markup = pieces[0] as string
  for (let index = 0; index < icons.length; index++)
    markup += iconMarkup(icons[index], options) + pieces[index + 1]
  return markup
}

const branches = /* @__PURE__ */ new Kept((item: NavBarItem, style) => listOf([item], style, false))
const lists = /* @__PURE__ */ new Kept((items: readonly NavBarItem[], style) => listOf(items, style, true))

const listStyle = (list: PartName, link: PartName): ((options: RenderOptions) => Style) =>
  styleReader((options) => [classOf(options, list), classOf(options, link), classOf(options, 'active')])
const menuStyle = /* @__PURE__ */ listStyle('menuList', 'menuLink')
const dropdownStyle = /* @__PURE__ */ listStyle('dropdownList', 'dropdownItem')

/** Items as nested lists. A list that cannot change is rendered once, and so are such branches off the active line. */
export function itemList(
  items: readonly NavBarItem[],
  list: 'menuList' | 'dropdownList',
  options: RenderOptions,
): string {
  const style = list === 'menuList' ? menuStyle(options) : dropdownStyle(options)
  const whole = lists.get(items, style)
  if (whole) return withIcons(whole, options)
  const activeLink = joinClasses(style[1], style[2])
  // Below a branch that may be kept whole next time, nothing needs to be looked up.
  let deepestLookup = Number.POSITIVE_INFINITY
  return nestedList(items, `<ul${textAttribute('class', style[0])}>`, (item, depth) => {
    if (depth <= deepestLookup) {
      const branch = item.active ? undefined : branches.get(item, style)
      if (branch) return withIcons(branch, options)
      const mayBeKept = !item.active && Object.isFrozen(item) && !branches.isUnfit(item)
      deepestLookup = mayBeKept ? depth : Number.POSITIVE_INFINITY
    }
    return [
      linkMarkup(item, item.active ? activeLink : style[1], iconMarkup(item.icon, options)),
      item.children,
    ]
  })
}
