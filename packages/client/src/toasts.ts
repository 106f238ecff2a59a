import { one, onMutation } from './dom.js'

/** Keeps the toasts inside the open modal, since all that is outside one is inert, even a popover. */
export function raiseToasts(): void {
  const home = new Comment()
  let raised: Element | undefined
  onMutation(() => {
    const dialog = one('dialog:modal:focus-within') ?? one('dialog:modal')
    // If a swap has taken their home, it has brought new toasts too.
    if (raised && !(home.isConnected && dialog?.contains(raised))) {
      raised.remove()
      home.replaceWith(raised)
      raised = undefined
    }
    const region = one('#toasts')
    if (dialog && region && !dialog.contains(region)) {
      region.replaceWith(home)
      dialog.append(region)
      raised = region
    }
  })
}
