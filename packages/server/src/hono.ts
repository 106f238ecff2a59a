export * from './adapters/hono.js'
export type * from './kit/options.js'
export { declarePages, type HonoRoutesOptions, page, routesOf } from './routes/hono.js'
