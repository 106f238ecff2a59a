/** A response in no framework's terms. Each adapter knows how to send one. */
export interface Answer {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | ReadableStream<Uint8Array>
}

/** A plain-text answer. */
export function textAnswer(status: number, text: string): Answer {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' }, body: `${text}\n` }
}

/** An answer as a fetch `Response`. */
export function toResponse({ status, headers, body }: Answer): Response {
  return new Response(body, { status, headers })
}

/** The type of every HTML answer. */
export const HTML_TYPE = 'text/html; charset=utf-8'

/** Whether an answer adds to the app's own value of a header, rather than replacing it. */
export const isListHeader = (name: string): boolean =>
  name === 'Vary' || name === 'Link' || name === 'Set-Cookie'

/** An answer's header, after what the app has set already where it is a list. */
export function joinHeader(name: string, earlier: unknown, value: string): string | string[] {
  if (!earlier || !isListHeader(name)) return value
  const values = [earlier, value].flat().map(String)
  return name === 'Set-Cookie' ? values : values.join(', ')
}
