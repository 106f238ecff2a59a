import { expect } from 'vitest'
import { createRegistry, rel } from '../index.js'

/** A hub at /admin with two spokes. */
export function adminSite(options?) {
  const site = createRegistry(options)
  site.hub('/admin', 'Admin', [rel('/admin/users', 'Users'), rel('/admin/roles', 'Roles')])
  return site
}

/** Crumbs as one line: `Home(/) > Admin`. */
export const trail = (crumbs) =>
  crumbs.map(({ label, href }) => (href ? `${label}(${href})` : label)).join(' > ')

/** The hrefs of links or menu items. */
export const hrefs = (links) => links.map((link) => link.href)

/** Collects a registry's `error` events. */
export function errorsOf(site) {
  const errors = []
  site.on('error', (error) => errors.push(error))
  return errors
}

/** A registry made from another's JSON, which it must write again unchanged. */
export function copyOf(site) {
  const json = JSON.parse(JSON.stringify(site))
  const copy = createRegistry(json.options)
  copy.load(json)
  expect(copy.toJSON()).toEqual(json)
  return copy
}
