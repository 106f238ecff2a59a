import { type Content, type Html, html } from '@linkweave/html'

const AT_FIRST = 12
const AT_ONCE = 100

// By the name of each list on the page, what renders its next items.
const continuations = new Map<string, () => Html>()

/** A list that starts short and has a button for more, so that its length does not slow the page. */
export function list<Item>(name: string, items: readonly Item[], render: (item: Item) => Content): Html {
  function part(start: number, end: number): Html {
    continuations.set(name, () => part(end, end + AT_ONCE))
    const rest = items.length - end
    return html`${items.slice(start, end).map((item) => html`<li>${render(item)}</li>`)}${rest > 0 && html`<li><button data-list="${name}">and ${rest} more</button></li>`}`
  }
  return html`<ul>${part(0, AT_FIRST)}</ul>`
}

/** Puts a list's next items in the place of its button. */
export function extendList(button: HTMLElement, name: string): void {
  const item = button.parentElement as HTMLElement
  item.insertAdjacentHTML('afterend', String(continuations.get(name)?.()))
  item.nextElementSibling?.querySelector('button')?.focus()
  item.remove()
}
