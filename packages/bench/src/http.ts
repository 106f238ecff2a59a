import assert from 'node:assert/strict'
import { execFile, spawn, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { median, type Row } from './compare.js'
import { departmentsOf, visitsOf } from './signed-in/site.js'

const WARM_UP_ROUNDS = 3
const ROUNDS = 5

const visit = visitsOf(departmentsOf(), 'list')
const URLS = Array.from({ length: 500 }, (_, session) => visit(session).url)

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

async function start(framework: string, variant: string): Promise<{ origin: string; stop(): void }> {
  const command = [process.execPath, ...process.execArgv, beside('server.ts'), framework, variant]
  const child = spawn('taskset', ['-c', '0', ...command], { stdio: ['pipe', 'pipe', 'inherit'] })
  const port = await new Promise((resolve, reject) => {
    child.stdout.once('data', resolve)
    child.once('exit', () => reject(new Error(`The ${framework} app (${variant}) did not start.`)))
  })
  return { origin: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() }
}

async function answerOf(url: string, session: number): Promise<object> {
  const response = await fetch(url, { headers: { cookie: `session=${session}` } })
  assert.equal(response.status, 200)
  return { link: response.headers.get('link'), body: await response.text() }
}

async function requestsPerSecond(origin: string): Promise<number> {
  const wrk = ['wrk', '-t1', '-c32', '-d2s', '-s', beside('visits.lua'), origin, '--', ...URLS]
  const { stdout } = await promisify(execFile)('taskset', ['-c', '1', ...wrk])
  const rate = Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1])
  assert.ok(rate > 0 && !stdout.includes('Non-2xx'), `Requests failed:\n${stdout}`)
  return rate
}

async function measure(framework: string, origins: readonly string[]): Promise<Row> {
  for (const [session, url] of URLS.entries()) {
    const [ours, byHand] = await Promise.all(origins.map((origin) => answerOf(origin + url, session)))
    assert.deepEqual(ours, byHand)
  }
  const shares: number[] = []
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const [ours = 0, byHand = 1] = await Promise.all(origins.map(requestsPerSecond))
    if (round >= 0) shares.push(Math.floor((100 * ours) / byHand))
  }
  return {
    work: `Requests a second for the signed-in page on ${framework}, against the same app by hand`,
    result: `${median(shares)}% (rounds from ${Math.min(...shares)}% to ${Math.max(...shares)}%)`,
    target: '100% or more',
    holds: median(shares) >= 100,
  }
}

/**
 * The whole signed-in page, on loopback. Both servers share one core and are loaded at once, so that a
 * busy moment costs both.
 */
export async function* http(): AsyncGenerator<Row> {
  if (spawnSync('wrk').error || spawnSync('taskset', ['-c', '1', 'true']).status !== 0)
    throw new Error('The HTTP benchmark needs Linux, two cores and wrk: apt-get install wrk')
  for (const framework of ['Express', 'Fastify', 'Hono']) {
    const servers = [await start(framework, 'linkweave'), await start(framework, 'by-hand')]
    try {
      yield await measure(
        framework,
        servers.map(({ origin }) => origin),
      )
    } finally {
      for (const { stop } of servers) stop()
    }
  }
}
