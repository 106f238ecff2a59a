import {
  bulkActions,
  type Control,
  formActions,
  HttpError,
  newRowFormActions,
  resourceActions,
  rowActions,
  rowFormActions,
  tableRowActions,
} from 'linkweave/controls'
import { type Content, type Html, html } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

const row = (id: string, content: Content, controls: Control[]): Html =>
  html`<tr id="${id}"><td>${content}</td><td>${ui().renderControls(controls)}</td></tr>`
const table = (id: string, rows: Content): Html =>
  html`<table id="${id}" class="lw-table table"><tbody>${rows}</tbody></table>`
const nameInput = (name: string): Html =>
  html`<input class="${ui().classOf('input')}" name="name" aria-label="Name" value="${name}">`

function resource(): Content {
  const controls = resourceActions({
    editUrl: `${TRY}/echo?edit`,
    deleteUrl: `${TRY}/echo`,
    confirm: 'Delete this project?',
    target: '#project',
  })
  return [ui().renderControls(controls), result('project')]
}

function itemRow(id: string, name: string): Html {
  const url = `${TRY}/rows/${encodeURIComponent(id)}`
  return row(
    id,
    name,
    rowActions({
      editUrl: `${url}?name=${encodeURIComponent(name)}`,
      deleteUrl: url,
      confirm: `Delete ${name}?`,
      rowTarget: 'closest tr',
    }),
  )
}

function rows(): Content {
  // Each row has rowActions(), and rowFormActions() while it is edited.
  // The server refuses to delete the locked one.
  const add = newRowFormActions({
    saveUrl: `${TRY}/rows`,
    saveTarget: 'closest tr',
  })
  return table('parts', [
    itemRow('bolt', 'Bolt'),
    itemRow('locked', 'Locked'),
    row('new', nameInput(''), add),
  ])
}

function wholeTable(): Content {
  const controls = tableRowActions({
    editUrl: `${TRY}/rows/last?name=Washer`,
    deleteUrl: `${TRY}/table`,
    rowTarget: '#last',
    tableTarget: '#spares',
  })
  return table('spares', row('last', 'Washer', controls))
}

function statusTable(picked: unknown = [], status = ''): Html {
  const isPicked = (name: string): boolean => [picked].flat().includes(name)
  const names = ['Porto', 'Gdańsk', 'Rotterdam'].filter(
    (name) => status !== 'deleted' || !isPicked(name),
  )
  const head = ui().renderTableHead([
    { key: 'pick', label: '', selectAll: '.pick' },
    { key: 'name', label: 'Site' },
    { key: 'status', label: 'Status' },
  ])
  const lines = names.map(
    (name) =>
      html`<tr><td><input type="checkbox" class="pick ${ui().classOf('checkbox')}" name="site" value="${name}" aria-label="${name}"></td><td>${name}</td><td>${isPicked(name) ? status : 'new'}</td></tr>`,
  )
  return html`<table id="sites" class="lw-table table">${head}<tbody>${lines}</tbody></table>`
}

function bulk(): Content {
  const controls = bulkActions({
    deleteUrl: `${TRY}/bulk/deleted`,
    activateUrl: `${TRY}/bulk/active`,
    deactivateUrl: `${TRY}/bulk/inactive`,
    tableTarget: '#sites',
    checkboxSelector: '.pick',
  })
  return [statusTable(), ui().renderControls(controls)]
}

function form(): Content {
  const controls = ui().renderControls(formActions('/components'))
  return html`<form class="lw-form" hx-post="${TRY}/saved" hx-target="#saved" hx-disinherit="hx-target">
    ${nameInput('Spring order')} ${controls} ${result('saved')}
  </form>`
}

/** Sets of controls. */
export const actions: Family = {
  title: 'Action sets',
  lead: 'The usual actions for a resource, a row, a selection and a form.',
  source: import.meta.url,
  examples: {
    'A resource': resource,
    Rows: rows,
    'A row that replaces its table': wholeTable,
    'In bulk': bulk,
    'A form': form,
  },
  routes: (router) =>
    router
      .get('/rows/:id', ({ params: { id }, query }, res) => {
        const [url, name] = [
          `${TRY}/rows/${encodeURIComponent(id)}`,
          String(query.name),
        ]
        const cancelUrl = `${url}/shown?name=${encodeURIComponent(name)}`
        sendFragment(
          res,
          row(
            id,
            nameInput(name),
            rowFormActions({
              saveUrl: url,
              cancelUrl,
              saveTarget: 'closest tr',
              cancelTarget: 'closest tr',
            }),
          ),
        )
      })
      .get('/rows/:id/shown', (req, res) =>
        sendFragment(res, itemRow(req.params.id, String(req.query.name))),
      )
      .put('/rows/:id', (req, res) =>
        sendFragment(res, itemRow(req.params.id, String(req.body?.name))),
      )
      .post('/rows', (req, res) =>
        sendFragment(
          res,
          itemRow('added', String(req.body?.name || 'Unnamed')),
        ),
      )
      .delete('/rows/:id', (req, res) => {
        if (req.params.id === 'locked')
          throw new HttpError({
            statusCode: 409,
            message: 'This part is in use, so it stays.',
          })
        sendFragment(res, '')
      })
      .delete('/table', (_req, res) =>
        sendFragment(res, html`<p>No spares are left.</p>`),
      )
      .all('/bulk/:status', (req, res) =>
        sendFragment(
          res,
          statusTable(req.body?.site ?? req.query.site, req.params.status),
        ),
      )
      .post('/saved', (req, res) =>
        sendFragment(res, `Saved “${req.body?.name}”.`),
      ),
}
