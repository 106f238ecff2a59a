import {
  errorToast,
  htmxAction,
  hxPost,
  infoToast,
  successToast,
  type Toast,
  warningToast,
  withAutoDismiss,
  withControls,
  withOob,
  withSwap,
} from 'linkweave/controls'
import type { Content } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, TRY } from './family.js'

const ask = (label: string, kind: string): ReturnType<typeof htmxAction> =>
  withSwap(htmxAction(label, hxPost(`${TRY}/toast/${kind}`)), 'none')

function variants(): Content {
  return [
    successToast('The order was saved.'),
    infoToast('Prices change on Monday.'),
    warningToast('Drive belts are running low.'),
    errorToast('The label could not be printed.'),
  ].map((toast) => ui().renderToast(toast))
}

function answers(): Record<string, Toast> {
  return {
    timed: withAutoDismiss(infoToast('Gone in two seconds.'), 2),
    undo: withControls(successToast('Archived.'), ask('Undo', 'undone')),
    undone: successToast('Restored.'),
  }
}

function fromServer(): Content {
  // The route adds this to its answer:
  //   ui().renderToast(withOob(toast, '#toasts'))
  // The first toast has withAutoDismiss(), the second withControls().
  return ui().renderControls([
    ask('Show a timed toast', 'timed'),
    ask('Archive', 'undo'),
  ])
}

/** Passing messages. */
export const toasts: Family = {
  title: 'Toasts',
  lead: 'Messages that ride on any answer, and wait while you read them.',
  source: import.meta.url,
  examples: { Variants: variants, 'From the server': fromServer },
  routes(router) {
    for (const [kind, toast] of Object.entries(answers()))
      router.post(`/toast/${kind}`, (_req, res) =>
        sendFragment(res, ui().renderToast(withOob(toast, '#toasts'))),
      )
  },
}
