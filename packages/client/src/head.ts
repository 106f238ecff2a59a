// Brings what lies outside a swap's target up to date with a page that has arrived.
import { all, one, SETTINGS, settings } from './dom.js'

// What a browser has loaded stays: taking it out and putting it back would flicker, and its nonce is spent.
const OF_THE_PAGE =
  'link:not([rel*=stylesheet],[rel*=preload],[rel*=icon]),[type="application/ld+json"],meta[name*=csrf]'

/** Makes the attributes whose names match the same as another element's. */
function copyAttributes(to: Element, from: Element, names: RegExp): void {
  for (const { name } of [...to.attributes, ...from.attributes]) {
    const value = from.getAttribute(name)
    if (!names.test(name)) continue
    if (value === null) to.removeAttribute(name)
    else to.setAttribute(name, value)
  }
}

/** Takes a page's settings, and puts its CSRF token in the forms and controls that hold the old one. */
export function takeSettings(page: Document): void {
  const old = settings().csrf?.token
  const meta = one(SETTINGS, page)
  if (meta) one(SETTINGS)?.replaceWith(meta.cloneNode())
  const token = settings().csrf?.token
  if (!old || !token || token === old) return
  for (const { attributes } of all('[type=hidden],[hx-headers],[hx-vals]'))
    for (const attribute of attributes)
      if (attribute.value.includes(old))
        attribute.value =
          attribute.value === old ? token : attribute.value.split(`"${old}"`).join(`"${token}"`)
}

/** Takes a page's links, JSON-LD, language and direction. */
export function takeHead(page: Document): void {
  for (const element of all(OF_THE_PAGE, document.head)) element.remove()
  document.head.append(...all(OF_THE_PAGE, page.head))
  copyAttributes(document.documentElement, page.documentElement, /^(lang|dir)$/)
}

/** Takes a page's shell, or its lack of one, so that its links aim at what it has. */
export const takeShell = (page: Document): void =>
  copyAttributes(document.body, page.body, /hx-(target|select|swap)/)
