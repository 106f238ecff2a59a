// The demo's registry, for the command line.
import { createDemo } from './app.js'

export const { site } = await createDemo({ origin: 'http://localhost', htmx: '4', database: ':memory:' })
