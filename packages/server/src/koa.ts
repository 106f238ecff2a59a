export * from './adapters/koa.js'
export type * from './kit/options.js'
export { declarePages, type KoaRoutesOptions, page, routesOf } from './routes/koa.js'
