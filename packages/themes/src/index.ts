export { bootstrap } from './bootstrap.js'
export { daisyUi } from './daisy-ui.js'
export type { Theme } from './theme.js'
