import assert from 'node:assert/strict'
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { median, type Row } from './compare.js'

const PATH = '/section-1/page-1'
const ROUNDS = 7

async function start(framework: string, variant: string): Promise<{ url: string; stop(): void }> {
  const script = fileURLToPath(new URL('server.ts', import.meta.url))
  const child = spawn(process.execPath, [...process.execArgv, script, framework, variant, PATH], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const [port] = await once(child.stdout, 'data')
  return { url: `http://127.0.0.1:${Number(port)}${PATH}`, stop: () => child.kill() }
}

function requestsPerSecond(url: string): number {
  return Number(
    /Requests\/sec:\s*([\d.]+)/.exec(
      execFileSync('wrk', ['-t1', '-c32', '-d1s', url], { encoding: 'utf8' }),
    )?.[1],
  )
}

/** What the adapter costs a server, on loopback, in one-second turns. */
export async function* http(): AsyncGenerator<Row> {
  if (spawnSync('wrk').error) throw new Error('The HTTP benchmark needs wrk: apt-get install wrk')
  for (const framework of ['Express', 'Fastify', 'Hono']) {
    const servers = [await start(framework, 'adapter'), await start(framework, 'constant')]
    const headers = await Promise.all(servers.map(async ({ url }) => (await fetch(url)).headers.get('link')))
    assert.ok(headers[0] && headers[0] === headers[1])
    const turn = (): number[] => servers.map(({ url }) => requestsPerSecond(url))
    turn()
    const rounds = Array.from({ length: ROUNDS }, turn)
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
