import {
  type Control,
  HttpError,
  modalButtons,
  reportIssueButton,
} from 'linkweave/controls'
import {
  type Content,
  html,
  renderControl,
  renderControls,
  renderModal,
} from 'linkweave/html'
import { sendFragment } from '../templates.js'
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
  const body = html`<input class="lw-input" name="name" aria-label="Name" value="Apollo">`
  return [
    renderControl(opener('Rename', modal.id)),
    renderModal(modal, { body }),
    result('renamed'),
  ]
}

function presets(): Content {
  const sets = Object.entries(modalButtons)
  return [
    renderControls(sets.map(([id]) => opener(id, id))),
    sets.map(([id, buttons]) =>
      renderModal(
        { id, title: id, buttons },
        { body: 'One of the sets of buttons.' },
      ),
    ),
  ]
}

function loaded(): Content {
  // /report-issue answers with renderModal(reportIssueModal(id)).
  return renderControl(reportIssueButton('Report Issue', 'r-42'))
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
