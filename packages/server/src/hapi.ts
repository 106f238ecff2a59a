export * from './adapters/hapi.js'
export type * from './kit/options.js'
export { page, routesOf } from './routes/hapi.js'
export type { RoutesOptions } from './routes/patterns.js'
