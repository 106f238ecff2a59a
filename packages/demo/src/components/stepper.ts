import type { Request } from 'express'
import { stepper } from 'linkweave/controls'
import { type Content, html } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

function checkout({ query }: Request): Content {
  const steps = ['Cart', 'Address', 'Pay'].map((label, index) => ({
    label,
    href: `/components/stepper?step=${index}`,
  }))
  const state = stepper(Number(query.step), steps)
  const body = `This is step ${state.current + 1}.`
  return html`<form class="column" hx-post="${TRY}/order" hx-target="#order" hx-disinherit="hx-target">
    ${ui().renderStepper(state, { body })} ${result('order')}
  </form>`
}

/** A stepper. */
export const steps: Family = {
  title: 'Stepper',
  lead: 'Where a process stands, and the ways on.',
  source: import.meta.url,
  examples: { 'A checkout': checkout },
  routes: (router) =>
    router.post('/order', (_req, res) =>
      sendFragment(res, 'The order was placed.'),
    ),
}
