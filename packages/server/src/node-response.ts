import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { type Answer, joinHeader } from './answer.js'
import type { ReadHeader } from './link-header.js'

type HeadHeaders = OutgoingHttpHeaders | OutgoingHttpHeader[] | undefined
type WriteHead = (status: number, reason?: string | HeadHeaders, headers?: HeadHeaders) => ServerResponse

// writeHead also takes a flat list of names and values, or a list of pairs.
function listToObject(list: OutgoingHttpHeader[]): OutgoingHttpHeaders {
  const flat = Array.isArray(list[0]) ? list.flat() : list
  const headers: Record<string, string[]> = Object.create(null)
  for (let index = 0; index < flat.length; index += 2) {
    const name = String(flat[index]).toLowerCase()
    headers[name] = [...(headers[name] ?? []), ...[flat[index + 1]].flat().map(String)]
  }
  return headers
}

function nameIn(headers: OutgoingHttpHeaders, name: string): string | undefined {
  for (const key in headers) if (key.length === name.length && key.toLowerCase() === name) return key
  return undefined
}

/**
 * Adds to `Link` at the moment the head is written. Only then are the status and the app's own headers
 * final, however they were set: framework hooks miss streams, hijacked replies and late errors.
 */
export function appendLinkOnHead(
  res: ServerResponse,
  linkFor: (status: number, read: ReadHeader) => string,
): void {
  const writeHead = res.writeHead as WriteHead
  const withLink: WriteHead = (status, reason, last) => {
    const message = typeof reason === 'string' ? reason : undefined
    const given = last ?? (typeof reason === 'string' ? undefined : reason)
    const headers = Array.isArray(given) ? listToObject(given) : given
    const read: ReadHeader = (name) => {
      const key = headers && nameIn(headers, name)
      return key ? headers?.[key] : res.getHeader(name)
    }
    const link = linkFor(status, read)
    if (link === '') return writeHead.call(res, status, reason, last)
    const own = read('link')
    const value = own ? [own, link].flat().join(', ') : link
    if (headers) {
      // Not a spread: V8 is several times slower to add a key to one, and Node then to walk it.
      const copy: OutgoingHttpHeaders = Object.assign({}, headers)
      copy[nameIn(headers, 'link') ?? 'link'] = value
      return writeHead.call(res, status, message, copy)
    }
    res.setHeader('Link', value)
    return writeHead.call(res, status, message)
  }
  res.writeHead = withLink as ServerResponse['writeHead']
}

/** Sends an answer on a Node response. */
export function sendAnswer(res: ServerResponse, { status, headers, body }: Answer): void {
  res.statusCode = status
  for (const [name, value] of Object.entries(headers))
    res.setHeader(name, joinHeader(name, res.getHeader(name), value))
  if (typeof body === 'string') res.end(body)
  // A stream that fails has reported that itself, and pipeline cuts the connection.
  else pipeline(Readable.from(body), res, () => {})
}
