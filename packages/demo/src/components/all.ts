import {
  type Control,
  errorControlsForStatus,
  errorToast,
  filterBar,
  infoToast,
  modalButtons,
  pageOf,
  rangeField,
  redirectLink,
  searchField,
  selectField,
  sortableCol,
  stepper,
  successToast,
  tabConfig,
  warningToast,
} from 'linkweave/controls'
import { form, input, select, withErrors } from 'linkweave/forms'
import { type Content, html } from 'linkweave/html'
import { ui } from '../visitor/themes.js'
import { TRY } from './family.js'
import { PARTS, partRows } from './parts.js'

/** The page that holds every component, for judging a theme. */
export const ALL = '/components/all'

const link = (label: string, more: Partial<Control> = {}): Control => ({
  ...redirectLink(label, ALL),
  ...more,
})

function controls(): Content {
  const variants = [
    'primary',
    'secondary',
    'danger',
    'ghost',
    'link',
  ] as const
  return [
    ui().renderControls([
      ...variants.map((variant) => link(variant, { variant })),
      link('With an icon', { icon: 'plus' }),
      link('Disabled', { disabled: true }),
      { kind: 'htmx', label: 'Open a dialog', modalId: 'sample' },
    ]),
    ui().renderActionMenu([
      link('Edit', { icon: 'pencil-square' }),
      link('Archive', { disabled: true }),
      link('Delete', { icon: 'trash', variant: 'danger' }),
    ]),
    ui().renderModal(
      {
        id: 'sample',
        title: 'Rename project',
        buttons: modalButtons.saveCancelReset,
      },
      {
        body: ui().renderField(
          input({ name: 'project', label: 'Project' }),
        ),
      },
    ),
  ]
}

function navigation(): Content {
  const item = (label: string) => ({ label, href: ALL })
  const below = [
    { ...item('Bolts'), active: true },
    { ...item('Nuts'), children: [item('Wing nuts')] },
  ]
  const items = [
    item('Orders'),
    { ...item('Stock'), active: true, children: below },
    item('Help'),
  ]
  const tabs = [
    { ...item('Overview'), icon: 'home', active: true },
    { ...item('Orders'), badge: '3' },
    { ...item('Billing'), disabled: true },
  ]
  const steps = [
    item('Cart'),
    { ...item('Gifts'), status: 'skipped' as const },
    item('Address'),
    item('Pay'),
  ]
  return [
    ui().renderNavBar(
      {
        appName: 'Depot',
        items,
        maxVisible: 2,
        promoted: item('New'),
      },
      {
        content: ui().renderControl(link('Account', { variant: 'ghost' })),
      },
    ),
    ui().renderTabs(tabConfig('sample-tabs', undefined, tabs)),
    ui().renderStepper(stepper(2, steps)),
  ]
}

function list(): Content {
  const columns = [
    sortableCol({
      key: 'name',
      label: 'Part',
      baseUrl: ALL,
      sortKey: 'name',
      sortDir: 'asc',
    }),
    sortableCol({ key: 'stock', label: 'Stock', baseUrl: ALL }),
  ]
  const bar = filterBar('/components/filters', '#matches', [
    searchField('q', 'Search parts', ''),
    selectField('kind', 'Kind', '', [{ value: '', label: 'Any' }]),
    rangeField('min', 'Stock from', 20, { min: 0, max: 100 }),
  ])
  return [
    ui().renderFilterBar(bar),
    html`<p id="matches"></p><table class="lw-table table">${ui().renderTableHead(columns)}${partRows(PARTS.slice(0, 2))}</table>`,
    ui().renderPagination(
      pageOf({ baseUrl: ALL, page: 1, perPage: 2, totalItems: 8 }),
    ),
  ]
}

function fields(): Content {
  const options = [{ value: 'Road', selected: true }, { value: 'Rail' }]
  const order = form({
    method: 'POST',
    action: `${TRY}/echo`,
    elements: {
      email: input({
        name: 'email',
        label: 'Email',
        type: 'email',
        value: 'nobody',
      }),
      notes: input({
        name: 'notes',
        label: 'Notes',
        type: 'textarea',
        hint: 'The driver sees these.',
      }),
      number: input({
        name: 'number',
        label: 'Number',
        value: 'A-17',
        readOnly: true,
      }),
      plan: input({ name: 'plan', label: 'Drawing', type: 'file' }),
      route: select({ name: 'route', label: 'Route', options }),
      back: select({
        name: 'back',
        label: 'Way back',
        options,
        expanded: true,
      }),
      also: select({
        name: 'also',
        label: 'Also by',
        options,
        multiple: true,
      }),
      rush: input({
        name: 'rush',
        label: 'Urgent',
        type: 'checkbox',
        checked: true,
      }),
      terms: input({
        name: 'terms',
        label: 'I accept the terms',
        type: 'checkbox',
      }),
    },
  })
  return ui().renderForm(
    withErrors(order, {
      email: 'This needs an @.',
      terms: 'Accept them to go on.',
    }),
  )
}

function notices(): Content {
  return [
    ui().renderError({
      statusCode: 500,
      message: 'The stock could not be loaded.',
      requestId: 'r-42',
      controls: errorControlsForStatus(500, { retryUrl: ALL }),
    }),
    [
      successToast('The order was saved.'),
      infoToast('Prices change on Monday.'),
      warningToast('Drive belts are running low.'),
      errorToast('The label could not be printed.'),
    ].map((toast) => ui().renderToast(toast)),
  ]
}

/** That page's sections, by heading. */
export const SECTIONS: Readonly<Record<string, () => Content>> = {
  Controls: controls,
  Navigation: navigation,
  Lists: list,
  Fields: fields,
  Notices: notices,
}
