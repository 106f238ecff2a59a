import type { Toast } from '@linkweave/controls'
import { htmxHeaders } from '@linkweave/htmx'
import type { Answer } from '../answer.js'
import type { Incoming } from '../incoming.js'

const COOKIE = 'lw-toast'
const ATTRIBUTES = 'Path=/; HttpOnly; SameSite=Lax'
// Percent-encoded, this many characters stay well under the 4 KB that proxies allow for all headers.
const MAX_MESSAGE_LENGTH = 200
const VARIANTS: readonly Toast['variant'][] = ['success', 'info', 'warning', 'error']

/** The header that forgets a toast once it has been shown. */
export const FORGET_TOAST = ['Set-Cookie', `${COOKIE}=; Max-Age=0; ${ATTRIBUTES}`] as const

/** A 303 to `url`, with a toast for the next page or fragment that `respond` renders. */
export function seeOtherAnswer(url: string, toast: Toast | undefined): Answer {
  // The same rules as for htmx's own redirect: no script URL, and ASCII only.
  const headers: Record<string, string> = { Location: htmxHeaders({ redirect: url })['HX-Redirect'] ?? '/' }
  if (toast) {
    const { variant, autoDismiss = 0, message } = toast
    const fields = new URLSearchParams({
      variant,
      seconds: String(autoDismiss),
      message: message.slice(0, MAX_MESSAGE_LENGTH),
    })
    headers['Set-Cookie'] = `${COOKIE}=${fields}; Max-Age=60; ${ATTRIBUTES}`
  }
  return { status: 303, headers: Object.entries(headers), body: '' }
}

/** The toast that a redirect left. The cookie is not signed, so it carries text and no controls. */
export function toastsOf(request: Incoming): Toast[] {
  const fields = new URLSearchParams(
    new RegExp(`(?:^|;) *${COOKIE}=([^;]*)`).exec(request.header('cookie') ?? '')?.[1],
  )
  const message = fields.get('message')
  const variant = VARIANTS.find((known) => known === fields.get('variant'))
  const autoDismiss = Number(fields.get('seconds'))
  return message && variant ? [{ message, variant, ...(autoDismiss > 0 && { autoDismiss }) }] : []
}
