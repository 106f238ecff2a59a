import { refuse, shown } from '../errors.js'
import type { MenuLinkHref, MenuLinkOptions } from '../page-types.js'
import { type Address, paramNames, parseAddress, parseTarget, type Target } from '../paths/address.js'
import { checkNotRoot } from './checks.js'
import {
  type Declaration,
  ensureNode,
  type LinkEnds,
  type MenuLink,
  type Node,
  type Writer,
} from './graph.js'
import { checkMenuLinkOptions, mergeOptions } from './options.js'
import { entriesOf, get, put } from './table.js'
import { warnOfForeignParam } from './warnings.js'

// No href starts with a brace.
function idOfFunction(writer: Writer, { menuLinks }: Node, hrefOf: MenuLinkHref): string {
  return entriesOf(menuLinks).find(([, link]) => link.hrefOf === hrefOf)?.[0] ?? `{${writer.tick()}}`
}

/** Adds an entry to the menu under a page, or with `isBeside` next to it. A second one with its href merges. */
export function addMenuLink(
  writer: Writer,
  menuParent: Node,
  target: LinkEnds & Pick<MenuLink, 'hrefOf'>,
  given: Declaration,
  isBeside = false,
): void {
  const { address, suffix, source, hrefOf } = target
  const id = hrefOf
    ? idOfFunction(writer, menuParent, hrefOf)
    : `${isBeside ? ' ' : ''}${address?.key ?? ''}${suffix}`
  const earlier = get(menuParent.menuLinks, id)
  const options = mergeOptions(earlier?.options, given)
  if (!options) return
  const link: MenuLink = {
    seq: earlier?.seq ?? writer.tick(),
    address,
    suffix,
    source,
    isBeside,
    options,
    hrefOf,
  }
  menuParent.menuLinks = put(menuParent.menuLinks, id, link)
  writer.touch(menuParent.address.path)
  const { graph } = writer
  graph.hasMenuLinks = true
  if (hrefOf || options.visible || typeof options.title === 'function') graph.functions = 'on literals'
  if (earlier) return
  menuParent.refs++
  graph.menuParents = put(graph.menuParents, menuParent.address.key, menuParent.address)
}

function parseMenuLink(parent: string, href: string): [Address, Target] {
  const address = parseAddress('menuLink', parent)
  const target = parseTarget('menuLink', href)
  if (href.startsWith('//'))
    refuse(
      'invalid_path',
      'menuLink',
      `${shown(href)} has no scheme. Write "https:${href}", or start a path with one "/".`,
    )
  const missing =
    target.address && paramNames(target.address).find((name) => !paramNames(address).includes(name))
  if (missing)
    refuse(
      'invalid_pattern',
      'menuLink',
      `${shown(href)} needs the param "${missing}", which ${address.path} lacks. Use the same name in both.`,
    )
  const inQuery = paramNames(address).find((name) =>
    target.suffix.split(/[=&#]/).some((value) => value === `:${name}` || value === `{${name}}`),
  )
  if (inQuery)
    refuse(
      'invalid_pattern',
      'menuLink',
      `${shown(href)} has the param "${inQuery}" outside a local path, where it is not filled in. Move it into one, or percent-encode what is meant as text.`,
    )
  return [address, target]
}

/** Adds an entry that is no page to the menu under `parent`. */
export function menuLink(
  writer: Writer,
  parent: string,
  href: string | MenuLinkHref,
  options: MenuLinkOptions = {},
): void {
  const [address, target] =
    typeof href === 'function'
      ? [parseAddress('menuLink', parent), { address: undefined, suffix: '', hrefOf: href }]
      : parseMenuLink(parent, href)
  const checked = checkMenuLinkOptions(options)
  checkNotRoot('menuLink', writer, address)
  warnOfForeignParam(writer, 'menuLink', parent)
  if (typeof href === 'string') warnOfForeignParam(writer, 'menuLink', href)
  addMenuLink(writer, ensureNode(writer, address), { ...target, source: address }, checked)
}
