import type { Toast } from '@linkweave/controls'
import { htmxHeaders } from '@linkweave/htmx'
import type { Answer, Personal } from '../answer.js'
import type { Incoming } from '../incoming.js'

const COOKIE = 'lw-toast'
const ATTRIBUTES = 'Path=/; HttpOnly; SameSite=Lax'
// Percent-encoded, this many characters stay well under the 4 KB that proxies allow for all headers.
const MAX_MESSAGE_LENGTH = 200
const VARIANTS: readonly Toast['variant'][] = ['success', 'info', 'warning', 'error']

/** The header that forgets a toast once it has been shown. */
export const FORGET_TOAST = ['Set-Cookie', `${COOKIE}=; Max-Age=0; ${ATTRIBUTES}`] as const

/** A redirect with a toast holds one visitor's message, and has no form for anyone. */
const WITH_TOAST: Personal = { body: '', forAnyone: undefined }

/** Tells a redirect with a toast by its cookie, since a `Response` from `seeOther` is tied to no request. */
export const toastIn = ({ status, headers }: Response): Personal | undefined =>
  status === 303 && headers.getSetCookie().some((cookie) => cookie.startsWith(`${COOKIE}=`))
    ? WITH_TOAST
    : undefined

/** A 303 to `url`, with a toast for the next page or fragment that `respond` renders. */
export function seeOtherAnswer(url: string, toast: Toast | undefined): Answer {
  // The rules of htmx's own redirect apply: a script URL is refused, and the rest is encoded as ASCII.
  const headers: Record<string, string> = { Location: htmxHeaders({ redirect: url })['HX-Redirect'] ?? '/' }
  if (toast) {
    const { variant, autoDismiss = 0, message } = toast
    const fields = new URLSearchParams({
      variant,
      seconds: String(autoDismiss),
      message: message.slice(0, MAX_MESSAGE_LENGTH),
    })
    headers['Set-Cookie'] = `${COOKIE}=${fields}; Max-Age=60; ${ATTRIBUTES}`
    headers['Cache-Control'] = 'no-store'
  }
  return { status: 303, headers: Object.entries(headers), body: '', personal: toast && WITH_TOAST }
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
