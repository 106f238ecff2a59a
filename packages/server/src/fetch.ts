export * from './adapters/fetch.js'
export type * from './kit/options.js'
