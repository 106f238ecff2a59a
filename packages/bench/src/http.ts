import assert from 'node:assert/strict'
import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { median, type Row } from './compare.js'

const PATH = '/section-1/page-1'
const WARM_UP_ROUNDS = 3
const ROUNDS = 5

async function start(framework: string, variant: string): Promise<{ url: string; stop(): void }> {
  const script = fileURLToPath(new URL('server.ts', import.meta.url))
  const child = spawn(
    'taskset',
    ['-c', '0', process.execPath, ...process.execArgv, script, framework, variant, PATH],
    {
      stdio: ['pipe', 'pipe', 'inherit'],
    },
  )
  const [port] = await once(child.stdout, 'data')
  return { url: `http://127.0.0.1:${Number(port)}${PATH}`, stop: () => child.kill() }
}

async function requestsPerSecond(url: string): Promise<number> {
  const { stdout } = await promisify(execFile)('taskset', ['-c', '1', 'wrk', '-t1', '-c32', '-d2s', url])
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1])
}

/**
 * What the adapter costs a server, on loopback. Both servers share one core and are loaded at once, so
 * that a busy moment costs both; in turns, rounds differ by more than the adapter costs.
 */
export async function* http(): AsyncGenerator<Row> {
  if (spawnSync('wrk').error || spawnSync('taskset', ['-c', '1', 'true']).status !== 0)
    throw new Error('The HTTP benchmark needs Linux, two cores and wrk: apt-get install wrk')
  for (const framework of ['Express', 'Fastify', 'Hono']) {
    const servers = [await start(framework, 'adapter'), await start(framework, 'constant')]
    const headers = await Promise.all(servers.map(async ({ url }) => (await fetch(url)).headers.get('link')))
    assert.ok(headers[0] && headers[0] === headers[1])
    const rounds: number[][] = []
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      const rates = await Promise.all(servers.map(({ url }) => requestsPerSecond(url)))
      if (round >= 0) rounds.push(rates)
    }
    for (const { stop } of servers) stop()
    const shares = rounds.map(([ours = 0, constant = 1]) => Math.round((100 * ours) / constant))
    const result = `${median(shares)}% (rounds from ${Math.min(...shares)}% to ${Math.max(...shares)}%)`
    yield {
      work: `Requests a second on ${framework}, against a constant header`,
      result,
      target: '95% or more',
      holds: median(shares) >= 95,
    }
  }
}
