export { type HxOptions, hx } from './attributes.js'
export {
  type Duration,
  type Swap,
  type SwapModifiers,
  type SwapStyle,
  swap,
  type Trigger,
  type TriggerEvent,
  type TriggerModifiers,
  trigger,
} from './modifiers.js'
export { HTMX_VARY, type HtmxRequest, htmxRequest, type RequestHeaders } from './request.js'
export { type HtmxEvents, type HtmxHeaderOptions, type HtmxLocation, htmxHeaders } from './response.js'
