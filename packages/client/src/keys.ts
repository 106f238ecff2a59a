import { all, nearest, one, onMutation } from './dom.js'
import { ANSWERED, listen, SETTLED, sourceOf, succeeded } from './htmx.js'

const usable = (parent: Element, role: string): HTMLElement[] =>
  all(`[role=${role}]:not(:disabled,[aria-disabled])`, parent)

function moveFocus(event: KeyboardEvent, items: HTMLElement[], back: string, forward: string): void {
  const at = items.indexOf(event.target as HTMLElement)
  const to = { Home: 0, End: -1, [back]: at - 1, [forward]: (at + 1) % items.length }[event.key]
  if (to === undefined) return
  event.preventDefault()
  items.at(to)?.focus()
}

function setMenu(opener: HTMLElement, isOpen: boolean, focusAt = 0): void {
  const menu = opener.nextElementSibling as HTMLElement
  const hadFocus = one(':focus', menu)
  opener.ariaExpanded = String(isOpen)
  menu.hidden = !isOpen
  if (isOpen) usable(menu, 'menuitem').at(focusAt)?.focus()
  else if (hadFocus) opener.focus()
}

/** Closes every open menu and disclosure but the one that holds `kept`. */
function closeMenus(kept?: Element | null): void {
  for (const opener of all('[data-lw-menu][aria-expanded=true]')) {
    if (opener !== kept) setMenu(opener, false)
  }
  for (const details of all<HTMLDetailsElement>('[data-lw-disclosure][open]')) {
    if (details === kept) continue
    if (one(':focus', details)) one('summary', details)?.focus()
    details.open = false
  }
}

function onKey(event: KeyboardEvent): void {
  const { key } = event
  const opener = nearest(event, '[data-lw-menu]')
  const menu = nearest(event, '[data-lw-menu]+[role=menu]')
  const tabs = nearest(event, '[role=tablist][data-lw-tabs]')
  if (event.altKey || event.ctrlKey || event.metaKey) return
  // An open menu takes the Escape, which would also close a dialog round it.
  if (
    key === 'Escape' &&
    one('[data-lw-menu][aria-expanded=true],[data-lw-disclosure][open]')?.checkVisibility()
  )
    event.preventDefault()
  if (key === 'Escape' || (menu && key === 'Tab')) closeMenus()
  else if (key === ' ' && (menu || tabs)) {
    // These may be links, which a space does not press.
    event.preventDefault()
    ;(event.target as HTMLElement).click()
  } else if (opener && (key === 'ArrowDown' || key === 'ArrowUp')) {
    event.preventDefault()
    setMenu(opener, true, key === 'ArrowUp' ? -1 : 0)
  } else if (menu) moveFocus(event, usable(menu, 'menuitem'), 'ArrowUp', 'ArrowDown')
  else if (tabs) {
    const [back, forward] = tabs.matches(':dir(rtl)')
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight']
    moveFocus(event, usable(tabs, 'tab'), back, forward)
  }
}

function selectTab(tab: Element): void {
  const list = tab.closest<HTMLElement>('[data-lw-tabs]')
  if (!list) return
  for (const other of usable(list, 'tab')) {
    other.ariaSelected = String(other === tab)
    other.tabIndex = other === tab ? 0 : -1
    for (const name of list.dataset.lwTabs?.match(/\S+/g) ?? []) other.classList.toggle(name, other === tab)
  }
  document.getElementById(tab.getAttribute('aria-controls') ?? '')?.setAttribute('aria-labelledby', tab.id)
}

function closeOnLeaving(event: FocusEvent): void {
  const details = nearest(event, '[data-lw-disclosure][open]') as HTMLDetailsElement | null
  const next = event.relatedTarget as Node | null
  // Safari gives a pressed link no focus, so there a press on the list looks like leaving it.
  const isPressed = details?.matches(':hover') && (next ?? document).contains(details)
  if (details && !details.contains(next) && !isPressed) details.open = false
}

// The server leaves every tab in the Tab order, for pages without the arrow keys.
function leaveOneTabStop(): void {
  for (const tab of all('[data-lw-tabs]>[role=tab]:not([tabindex])')) tab.tabIndex = -1
}

/** Makes action menus, nav-bar disclosures and tabs work by pointer and by keyboard. */
export function operateMenusAndTabs(): void {
  listen('keydown', onKey)
  listen('focusout', closeOnLeaving)
  listen(SETTLED, leaveOneTabStop)
  onMutation(leaveOneTabStop)
  leaveOneTabStop()
  listen<MouseEvent>('click', (event) => {
    const opener = nearest(event, '[data-lw-menu]')
    closeMenus(opener ?? nearest(event, 'summary')?.parentElement)
    if (opener) setMenu(opener, opener.ariaExpanded !== 'true')
  })
  // A tab is selected only once its panel has arrived.
  listen(ANSWERED, ({ detail }) => succeeded(detail) && selectTab(sourceOf(detail)))
}
