import { addLines, fetchHeaders, type HeaderLines, type OpenHeaders } from './headers.js'

/** What an answer that holds something of one visitor's becomes, if shared caches are later let in. */
export interface Personal {
  /** The body as it was sent. */
  readonly body: string
  /** Gives the same body without the visitor's own links. An error or a toast has no such form. */
  readonly forAnyone: (() => string) | undefined
  /** Called when the answer had to be marked private instead. */
  readonly onClosed?: () => void
}

/** Who may keep an answer: any cache, or only the visitor's own. */
export type Audience = 'public' | 'private'

/** A response in no framework's terms. Each adapter knows how to send one. */
export interface Answer {
  readonly status: number
  readonly headers: HeaderLines
  readonly body: string | ReadableStream<Uint8Array> | null
  readonly personal?: Personal | undefined
  /**
   * Asks for a lifetime. Only an adapter that sees the final headers gives one, since a cookie that is set
   * later would be cached with the answer.
   */
  readonly keptBy?: Audience | undefined
  /** The `Cache-Control` where that lifetime cannot be given, and the app has set none. */
  readonly otherwise?: string | undefined
}

/** What the app has put on a response so far. */
export interface Outgoing {
  readonly status: number
  readonly headers: OpenHeaders
}

/** A plain-text answer. */
export function textAnswer(status: number, text: string): Answer {
  return { status, headers: [['Content-Type', 'text/plain; charset=utf-8']], body: `${text}\n` }
}

/** An answer as a fetch `Response`. */
export function toResponse({ status, headers: lines, body, otherwise }: Answer): Response {
  const headers = new Headers(otherwise ? { 'Cache-Control': otherwise } : {})
  addLines(fetchHeaders(headers), lines)
  return new Response(body, { status, headers })
}

/** The type of every HTML answer. */
export const HTML_TYPE = 'text/html; charset=utf-8'
