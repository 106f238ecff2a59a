export type * from './kit/options.js'
