import { methodOf } from './busy.js'
import { listen } from './htmx.js'

let written: string

/** Notes each request's URL as it was written. It starts before `evenOutRequests`. */
export function noteUrls(): void {
  listen('htmx:configRequest htmx:config:request', ({ detail }) => {
    written = detail.ctx?.request.action ?? detail.path
  })
}

/** Gives a request whose fields go in its body its whole query back. It starts after `evenOutRequests`. */
export function keepQueries(): void {
  listen('htmx:configRequest htmx:config:request', ({ detail }) => {
    if (/^(get|delete)$/i.test(methodOf(detail))) return
    if (detail.ctx) detail.ctx.request.action = written
    else detail.path = written
  })
}
