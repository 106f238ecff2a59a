import type { IncomingMessage } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { isForm, isOverride } from '../index.js'

// This is the most that Fastify and hapi allow a whole body by default.
const MAX_PEEK_BYTES = 2 ** 20
const ENCODED_FIELD = /(?:^|&)_method=([^&]*)/
const MULTIPART_FIELD =
  /\r\ncontent-disposition: *form-data; *name="?_method"?\r\n(?:[^\r\n]+\r\n){0,4}\r\n(\w*)\r\n/i

/** Whether a request is a posted form. */
export const isPostedForm = (req: IncomingMessage): boolean => isForm(req.method, req.headers['content-type'])

// The bytes are put back in the tick that read them, so the app's parser finds the body untouched.
function peek(req: IncomingMessage): Promise<string> {
  return new Promise((resolve) => {
    function settle(text = ''): void {
      req.off('readable', onReadable).off('close', settle)
      // The stream takes a tick to notice that its listener has gone.
      process.nextTick(resolve, text)
    }
    function onReadable(): void {
      // With nothing to read, this event marks the end, which a read would use up.
      const start: Buffer | string | null = req.readableLength === 0 ? '' : req.read(MAX_PEEK_BYTES)
      if (start === null) return
      if (start) req.unshift(start)
      settle(start.toString('latin1'))
    }
    req.on('readable', onReadable).on('close', settle)
  })
}

/** The method that a posted form names in its first mebibyte, for frameworks that route before they parse. */
export async function formMethodOf(req: IncomingMessage): Promise<string | undefined> {
  // Adding a listener would end an empty body, and leave the app's parser waiting.
  if (!(Number(req.headers['content-length']) > 0)) {
    await setImmediate()
    if (req.complete && req.readableLength === 0) return undefined
  }
  if (!req.readable) return undefined
  const field = /multipart/i.test(req.headers['content-type'] ?? '') ? MULTIPART_FIELD : ENCODED_FIELD
  const method = field.exec(await peek(req))?.[1]
  return isOverride(method) ? method : undefined
}

/** The whole of a form that `formMethodOf` has found a method in, or nothing if it is past a mebibyte. */
export async function formTextOf(req: IncomingMessage): Promise<string | undefined> {
  const bytes = await peek(req)
  return bytes.length < MAX_PEEK_BYTES ? Buffer.from(bytes, 'latin1').toString() : undefined
}
