import { nearest, one, onMutation } from './dom.js'
import { focus } from './focus.js'
import { listen, sourceOf } from './htmx.js'

/** Gives the focus a new place when its element is removed, hidden or disabled, and nothing else has done so. */
export function rescueFocus(): void {
  let held: HTMLElement | undefined
  // Where the focus could go, best first.
  let places: HTMLElement[] = []
  // This waits, so that htmx, a closing dialog and the rest of the client choose first.
  const rescue = (source?: Element): unknown =>
    setTimeout(() => {
      const active = document.activeElement
      if (!held || (active !== document.body && active?.checkVisibility())) return
      if (held.checkVisibility() && !source?.contains(held)) return
      const place = places
        .map((old) => (old.isConnected ? old : document.getElementById(old.id)))
        .concat(one('main'))
        .find((next) => next?.matches('body :not(:disabled)') && next.checkVisibility())
      if (place) focus(place)
    })
  listen<FocusEvent>('focusin', (event) => {
    const path = event.composedPath().filter((node) => node instanceof HTMLElement)
    // From a notice or a dialog, the focus goes back to where it came from.
    const end = path.indexOf(nearest(event, '[data-lw-notice],dialog') as HTMLElement) + 1
    places = end ? [...new Set([...path.slice(0, end), ...places])] : path
    held = path[0]
  })
  // A press on plain text gives the focus up on purpose.
  listen('pointerdown', (event) => {
    if (!held?.contains(event.target as Node)) held = undefined
  })
  listen('htmx:afterRequest htmx:finally:request', ({ detail }) => rescue(sourceOf(detail)))
  document.addEventListener('close', () => rescue(), true)
  onMutation(() => rescue())
}
