export * from './adapters/express.js'
export type * from './kit/options.js'
export { declarePages, type ExpressRoutesOptions, page, routesOf } from './routes/express.js'
