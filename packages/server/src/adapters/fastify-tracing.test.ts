import { tracingChannel } from 'node:diagnostics_channel'
import { errorHandler } from '@linkweave/server/fastify'
import Fastify from 'fastify'
import { expect, onTestFinished, test } from 'vitest'

const upstream = (status) => Object.assign(new Error('sk-123'), { status, response: { headers: {} } })

test.each([
  ['another server’s 401', upstream(401), 200, 500],
  ['another server’s 503', upstream(503), 200, 500],
  ['a status that the handler set', upstream(401), 502, 502],
  ['the app’s own 4xx', Object.assign(new Error('Gone'), { statusCode: 410 }), 200, 410],
])('a tracer does not change the answer to %s', async (_what, error, before, status) => {
  const channel = tracingChannel('fastify.request.handler')
  const tracer = { start() {} }
  channel.subscribe(tracer)
  onTestFinished(() => void channel.unsubscribe(tracer))
  const app = Fastify()
    .setErrorHandler(errorHandler({ log() {} }))
    .get('/', async (_request, reply) => {
      reply.code(before)
      throw error
    })
  expect((await app.inject('/')).statusCode).toBe(status)
})
