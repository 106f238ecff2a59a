export * from './adapters/next.js'
export * from './routes/next.js'
export type { NavigationOptions } from './kit/options.js'
