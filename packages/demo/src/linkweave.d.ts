// Written by linkweave types. Run that again after a page or a route changes.
export {}

declare global {
  interface LinkweavePatterns {
    '/': never
    '/_graph': never
    '/admin': never
    '/admin/audit': never
    '/admin/links': never
    '/admin/roles': never
    '/admin/users': never
    '/admin/users/:id': '/admin/users/{id}'
    '/catalog': never
    '/catalog/:category': '/catalog/{category}'
    '/components': never
    '/components/actions': never
    '/components/all': never
    '/components/buttons': never
    '/components/errors': never
    '/components/filters': never
    '/components/modals': never
    '/components/nav-bar': never
    '/components/stepper': never
    '/components/tables': never
    '/components/tabs': never
    '/components/toasts': never
    '/components/token': never
    '/contacts': never
    '/contacts/:id': '/contacts/{id}'
    '/contacts/:id/edit': '/contacts/{id}/edit'
    '/contacts/new': never
    '/dashboard': never
    '/inventory': never
    '/products/:product': '/products/{product}'
    '/shipments': never
    '/sitemap': never
    '/warehouses': never
  }
}
