import {
  type Control,
  HttpError,
  modalButtons,
  reportIssueButton,
} from 'linkweave/controls'
import { type Content, html } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

const opener = (label: string, modalId: string): Control => ({
  kind: 'htmx',
  label,
  modalId,
})

function posting(): Content {
  const modal = {
    id: 'rename',
    title: 'Rename project',
    buttons: modalButtons.saveCancelReset,
    hxPost: `${TRY}/rename`,
    hxTarget: '#renamed',
  }
  const body = html`<input class="${ui().classOf('input')}" name="name" aria-label="Name" value="Apollo">`
  return [
    ui().renderControl(opener('Rename', modal.id)),
    ui().renderModal(modal, { body }),
    result('renamed'),
  ]
}

function presets(): Content {
  const sets = Object.entries(modalButtons)
  return [
    ui().renderControls(sets.map(([id]) => opener(id, id))),
    sets.map(([id, buttons]) =>
      ui().renderModal(
        { id, title: id, buttons },
        { body: 'One of the sets of buttons.' },
      ),
    ),
  ]
}

function loaded(): Content {
  // /report-issue answers with ui().renderModal(reportIssueModal(id)).
  return ui().renderControl(reportIssueButton('Report Issue', 'r-42'))
}

/** Dialogs. */
export const modals: Family = {
  title: 'Modals',
  lead: 'Native dialogs that take focus and give it back.',
  source: import.meta.url,
  examples: {
    'A dialog that posts': posting,
    'Sets of buttons': presets,
    'Loaded from the server': loaded,
  },
  routes: (router) =>
    router.post('/rename', (req, res) => {
      if (!req.body?.name)
        throw new HttpError({
          statusCode: 422,
          message: 'A project needs a name.',
        })
      sendFragment(res, `Renamed to “${req.body.name}”.`)
    }),
}
