export * from './adapters/koa.js'
export type * from './kit/options.js'
export { declarePages, page, routesOf } from './routes/koa.js'
export type { RoutesOptions } from './routes/patterns.js'
