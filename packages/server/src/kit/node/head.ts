import { type OutgoingHttpHeader, type OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { isLifetimeHeader } from '../caching.js'
import { groupLines } from '../headers.js'

type HeadHeaders = OutgoingHttpHeaders | OutgoingHttpHeader[] | undefined
type WriteHead = (status: number, reason?: string | HeadHeaders, headers?: HeadHeaders) => ServerResponse
type Setter = (name: string, value?: unknown) => unknown
type Line = readonly [name: string, value: OutgoingHttpHeader | undefined]

const NODE_WRITE_HEAD = ServerResponse.prototype.writeHead
const SETTERS = ['setHeader', 'appendHeader', 'removeHeader'] as const

// writeHead takes an object, a list of pairs, or a flat list of names and values.
function linesOf(given: NonNullable<HeadHeaders>): Line[] {
  if (!Array.isArray(given)) return Object.entries(given)
  if (Array.isArray(given[0])) return given as unknown as Line[]
  return given.flatMap((name, index) => (index % 2 === 0 ? [[String(name), given[index + 1]] as const] : []))
}

// Node does the same once any header has been set. It is done here because wrappers disagree on which
// argument of writeHead holds the headers.
function moveOnto(res: ServerResponse, given: NonNullable<HeadHeaders>): void {
  // Fastify's names are all in lower case, so that none can repeat.
  if (!Array.isArray(given) && Object.keys(given).every((name) => name && name === name.toLowerCase())) {
    for (const name of Object.keys(given)) res.setHeader(name, given[name] as OutgoingHttpHeader)
    return
  }
  for (const [name, values] of groupLines(linesOf(given))) {
    if (name) res.setHeader(name, (values.length === 1 ? values[0] : values.flat()) as OutgoingHttpHeader)
  }
}

function whileWatching(res: ServerResponse, onChange: () => void, run: () => void): void {
  const setters = res as unknown as Record<(typeof SETTERS)[number], Setter>
  const { setHeader, appendHeader, removeHeader } = setters
  let isBusy = false
  const watched = (setter: Setter): Setter =>
    function watch(name, value) {
      if (isBusy) return setter.call(res, name, value)
      isBusy = true
      try {
        const result = setter.call(res, name, value)
        const lower = name.toLowerCase()
        if (lower === 'link' || isLifetimeHeader(lower)) onChange()
        return result
      } finally {
        isBusy = false
      }
    }
  for (const name of SETTERS) if (setters[name]) setters[name] = watched(setters[name])
  try {
    run()
  } finally {
    Object.assign(setters, { setHeader, appendHeader, removeHeader })
  }
}

/**
 * Calls `settle` when the head is written, with every header on `res`: framework hooks miss streams,
 * hijacked replies and late errors. Middleware that wrapped `writeHead` earlier runs later still, so
 * `settle` is called again each time that changes `Link` or a lifetime.
 */
export function onHead(res: ServerResponse, settle: (status: number) => void): void {
  const writeHead = res.writeHead as WriteHead
  const isInnermost = writeHead === NODE_WRITE_HEAD
  const wrapped: WriteHead = (status, reason, last) => {
    if (res.headersSent) return writeHead.call(res, status, reason, last)
    const given = typeof reason === 'string' ? last : (last ?? reason)
    if (given) moveOnto(res, given)
    settle(status)
    const write = (): ServerResponse =>
      typeof reason === 'string' ? writeHead.call(res, status, reason) : writeHead.call(res, status)
    if (isInnermost) return write()
    whileWatching(res, () => settle(status), write)
    return res
  }
  res.writeHead = wrapped as ServerResponse['writeHead']
}

/**
 * Calls `settle` after all middleware has had its say on the headers, and returns whether that can be done.
 * `onHead` is not late enough for cookies: cookie-session sets them later, through the prototype's `setHeader`.
 */
export function onFinalHeaders(res: ServerResponse, settle: () => void): boolean {
  // Node's own `writeHead` ends by calling this undocumented method. HTTP/2 and other runtimes may lack it.
  const internals = res as { _storeHeader?: (...args: unknown[]) => unknown }
  const storeHeader = internals._storeHeader
  if (!storeHeader) {
    if (Object.hasOwn(res, 'writeHead')) return false
    onHead(res, settle)
    return true
  }
  // This puts the headers that are passed to `writeHead` on `res`, where `settle` can see them.
  onHead(res, () => {})
  internals._storeHeader = (...args) => {
    settle()
    return storeHeader.apply(res, args)
  }
  return true
}
