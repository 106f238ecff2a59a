import { Router } from 'express'
import { rel } from 'linkweave'
import type { Site } from '../visitor/visitor.js'

const TABLES = {
  '/inventory': [
    { item: 'Hex bolt M8', warehouse: 'Rotterdam', stock: '12,400' },
    { item: 'Bearing 6204', warehouse: 'Gdańsk', stock: '860' },
    { item: 'Drive belt', warehouse: 'Porto', stock: '75' },
  ],
  '/warehouses': [
    { city: 'Rotterdam', docks: '14', full: '82%' },
    { city: 'Gdańsk', docks: '6', full: '47%' },
    { city: 'Porto', docks: '4', full: '63%' },
  ],
  '/shipments': [
    { shipment: 'S-1041', from: 'Rotterdam', to: 'Porto', status: 'On the road' },
    { shipment: 'S-1042', from: 'Gdańsk', to: 'Rotterdam', status: 'Loading' },
  ],
}

/** A ring: each page is related to the others. */
export function logistics(site: Site): Router {
  site.ring('Logistics', [
    rel('/inventory', 'Inventory'),
    rel('/warehouses', 'Warehouses'),
    rel('/shipments', 'Shipments'),
  ])
  site.page('/warehouses', { slug: { de: 'lager' } })
  const router = Router()
  const lead = 'A member of the Logistics ring: each of its pages links to the others.'
  for (const [path, rows] of Object.entries(TABLES))
    router.get(path, (_req, res) => res.render('table', { lead, rows }))
  return router
}
