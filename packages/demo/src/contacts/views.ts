import type { HrefBuilder } from 'linkweave'
import {
  bulkActions,
  filterBar,
  redirectLink,
  rowActions,
  rowFormActions,
  searchField,
  selectField,
  selectOptions,
  sortableCol,
  urlForPage,
  withSwap,
} from 'linkweave/controls'
import { attrs, type Html, html } from 'linkweave/html'
import { hx, swap, trigger } from 'linkweave/htmx'
import { ui } from '../visitor/themes.js'
import type { ContactForm } from './form.js'
import { type Listing, PAGING } from './listing.js'
import { type Contact, nameOf } from './store.js'

const LIST_SWAP = { swap: 'outerHTML', pushUrl: true } as const

/** The search box, and the choice of paging. */
export function searchBar(href: HrefBuilder, { q, paging }: Listing): Html {
  const styles = selectOptions(paging, Object.entries(PAGING))
  const fields = [searchField('q', 'Search contacts', q), selectField('paging', 'Paging', paging, styles)]
  return ui().renderFilterBar(filterBar(href('/contacts'), '#results', fields), LIST_SWAP)
}

/** The total, which loads after the page and again whenever a contact is deleted. */
export function lazyTotal(href: HrefBuilder): Html {
  const request = hx({
    get: href('/contacts/count'),
    trigger: ['load', trigger('contacts-changed', { from: 'document' })],
  })
  return html`<span id="total"${attrs(request)}></span>`
}

/** A contact's row. */
export function row(href: HrefBuilder, contact: Contact): Html {
  const [name, url] = [nameOf(contact), href('/contacts/:id', contact)]
  const actions = rowActions({
    editUrl: href('/contacts/:id/row/edit', contact),
    deleteUrl: url,
    confirm: `Delete ${name}?`,
    rowTarget: 'closest tr',
  })
  // Delete fades its row out. Without JavaScript, Edit leads to the page with the form.
  const adapted = actions.map((action) =>
    action.confirm
      ? withSwap(action, swap('outerHTML', { swap: 300 }))
      : { ...action, href: href('/contacts/:id/edit', contact) },
  )
  return html`<tr id="contact-${contact.id}">
    <td><input type="checkbox" class="pick ${ui().classOf('checkbox')}" form="picked" name="id" value="${contact.id}" aria-label="Select ${name}"></td>
    <td><a href="${url}">${name}</a></td><td>${contact.phone}</td><td>${contact.email}</td>
    <td>${ui().renderActionMenu([redirectLink('View', url), ...adapted], { label: `Actions for ${name}`, asForm: true })}</td>
  </tr>`
}

/** A contact's row while it is edited in place. */
export function editRow(href: HrefBuilder, contact: Contact, { elements }: ContactForm): Html {
  const url = href('/contacts/:id/row', contact)
  const fields = Object.values(elements)
  const focused = fields.find((field) => field.error) ?? fields[0]
  const controls = rowFormActions({
    saveUrl: url,
    cancelUrl: url,
    saveTarget: 'closest tr',
    cancelTarget: 'closest tr',
  })
  return html`<tr id="contact-${contact.id}"><td colspan="5"><div class="row-form">
    ${fields.map((field) => ui().renderField(field, { id: `contact-${contact.id}`, autofocus: field === focused }))}
    ${ui().renderControls(controls)}
  </div></td></tr>`
}

/** One page of rows and, unless paging is by links, the row that loads the next. */
export function rows(href: HrefBuilder, { contacts, pages, paging }: Listing): Html {
  const rowsUrl = pages.baseUrl.replace('/contacts', '/contacts/rows')
  const more =
    paging !== 'links' && ui().renderLoadMore(pages, { columns: 5, rowsUrl, infinite: paging === 'scroll' })
  return html`${contacts.map((contact) => row(href, contact))}${more}`
}

/** All that a search, a sort or a page link replaces. */
export function results(href: HrefBuilder, listing: Listing): Html {
  const { pages, sortKey, sortDir } = listing
  const sortable = { baseUrl: pages.baseUrl, target: '#results', sortKey, sortDir }
  const columns = [
    { key: 'pick', label: '', selectAll: '.pick' },
    sortableCol({ key: 'name', label: 'Name', ...sortable }),
    { key: 'phone', label: 'Phone' },
    sortableCol({ key: 'email', label: 'Email', ...sortable }),
    { key: 'actions', label: 'Actions' },
  ]
  const bulk = bulkActions({
    deleteUrl: urlForPage(pages, pages.page),
    tableTarget: '#results',
    checkboxSelector: '.pick',
  })
  // The order is kept here, where sorting renews it, and joins the search form by its id.
  const order =
    sortKey &&
    Object.entries({ sort: sortKey, dir: sortDir }).map(
      ([name, value]) => html`<input type="hidden" form="filter-form" name="${name}" value="${value}">`,
    )
  if (pages.totalItems === 0)
    return html`<div id="results">${order}<p role="status">No contact matches.</p></div>`
  return html`<div id="results" class="column">${order}
    <table class="lw-table table contacts">${ui().renderTableHead(columns, LIST_SWAP)}<tbody>${rows(href, listing)}</tbody></table>
    <div class="spread"><form id="picked">${ui().renderControls(bulk, { asForm: true })}</form>${listing.paging === 'links' && ui().renderPagination(pages, LIST_SWAP)}</div>
  </div>`
}
