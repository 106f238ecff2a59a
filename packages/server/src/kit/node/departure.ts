import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'

/** A signal that fires if the client goes away before the app has ended its response. */
export function departureOf(res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  const { req, stream } = res as ServerResponse & Partial<Pick<Http2ServerResponse, 'stream'>>
  function check(): void {
    // HTTP/2 ends a stream itself when it is cancelled, and that of a HEAD request from the start.
    const hasLeft = stream
      ? (stream.closed || stream.destroyed) && (stream.aborted || !stream.headersSent)
      : !res.writableEnded && (res.destroyed || req.socket?.destroyed)
    if (hasLeft) controller.abort()
  }
  check()
  // A response that waits behind another on its connection is never closed, but its request is.
  for (const emitter of stream ? [stream] : [res, req]) emitter.once('close', check)
  return controller.signal
}
