export * from './flat.js'
export * from './near-miss.js'
export * from './values.js'
export * from './warnings.js'
