import { all, one, onMutation } from './dom.js'
import { BEFORE_SWAP, listen, sourceOf } from './htmx.js'

/** Focuses an element, even one that takes no focus by itself. */
export function focus(element: HTMLElement): void {
  element.focus({ preventScroll: true })
  if (document.activeElement === element) return
  element.tabIndex = -1
  element.focus({ preventScroll: true })
}

/** The pager that an element is in: in any markup, a `nav` whose current item is a number. */
export function pagerOf(element: Element): HTMLElement | undefined {
  const nav = element.closest('nav')
  const isPager = nav && /^\s*\p{N}+\s*$/u.test(one('[aria-current]', nav)?.textContent ?? '')
  return isPager ? nav : undefined
}

/** Moves the focus to the first error or the heading of new content, unless it is in use where it is. */
export function focusContent(target: HTMLElement): void {
  if (one(':focus:is(input:not([type=submit]),select,textarea,[role=tab],[autofocus],dialog *)')) return
  const content = one('main', target) ?? target
  focus(one('[aria-invalid=true]', content) ?? one('h1', content) ?? content)
}

/** Gives the focus to the nearest thing when a swap removes the element that has it. */
export function keepFocus(): void {
  let restore: (() => void) | undefined
  listen(BEFORE_SWAP, ({ detail }) => {
    const source = sourceOf(detail)
    const target = (detail.tasks?.[0] ?? detail).target as HTMLElement | undefined
    // A button loses the focus when its request disables it.
    const held = one(':focus') ?? (source.matches(':disabled') && source)
    if (!held || !target?.contains(held)) return
    const { previousElementSibling: before, parentElement: parent } = target
    const pagerAt = all('nav').indexOf(pagerOf(held) as HTMLElement)
    restore = () => {
      if (held.isConnected) return
      restore = undefined
      if (one(':focus')) return
      const pager = all('nav')[pagerAt]
      const successor = before ? (before.nextElementSibling ?? before) : (parent?.firstElementChild ?? parent)
      const scope = pager ?? (target.isConnected ? target : (successor as HTMLElement))
      const twin = all('a[href],button:enabled', scope).find(
        (other) => other.textContent === held.textContent,
      )
      focus(twin ?? (pager && one('[aria-current]', pager)) ?? scope)
    }
  })
  // 2.x has no event that reaches the document once a swap has only removed something.
  onMutation(() => restore?.())
}
