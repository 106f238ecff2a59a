// Loads two servers on loopback. They share one core and are loaded at once, so that a busy moment costs both.
import assert from 'node:assert/strict'
import { execFile, spawn, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const WARM_UP_ROUNDS = 3
const ROUNDS = 5

interface Started {
  readonly origin: string
  stop(): void
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

async function start(file: string, args: readonly string[]): Promise<Started> {
  const command = [process.execPath, ...process.execArgv, beside(file), ...args]
  const child = spawn('taskset', ['-c', '0', ...command], { stdio: ['pipe', 'pipe', 'inherit'] })
  const port = await new Promise((resolve, reject) => {
    child.stdout.once('data', resolve)
    child.once('exit', () => reject(new Error(`The app "${file} ${args.join(' ')}" did not start.`)))
  })
  return { origin: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() }
}

async function answerOf(url: string, session: number): Promise<object> {
  const response = await fetch(url, { headers: { cookie: `session=${session}` } })
  assert.equal(response.status, 200)
  return { link: response.headers.get('link'), body: await response.text() }
}

async function requestsPerSecond(origin: string, urls: readonly string[]): Promise<number> {
  const wrk = ['wrk', '-t1', '-c32', '-d2s', '-s', beside('visits.lua'), origin, '--', ...urls]
  const { stdout } = await promisify(execFile)('taskset', ['-c', '1', ...wrk])
  const rate = Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1])
  assert.ok(rate > 0 && !stdout.includes('Non-2xx'), `Requests failed:\n${stdout}`)
  return rate
}

/**
 * Starts a server's file as `linkweave` and as `by-hand`, and checks that both answer alike. Gives, for each round,
 * our requests a second as a multiple of the other's.
 */
export async function ratesAgainstByHand(
  file: string,
  args: readonly string[],
  urls: readonly string[],
): Promise<number[]> {
  if (spawnSync('wrk').error || spawnSync('taskset', ['-c', '1', 'true']).status !== 0)
    throw new Error('The HTTP benchmark needs Linux, two cores and wrk: apt-get install wrk')
  const servers: Started[] = []
  try {
    for (const variant of ['linkweave', 'by-hand']) servers.push(await start(file, [...args, variant]))
    for (const [session, url] of urls.entries()) {
      const [ours, byHand] = await Promise.all(servers.map(({ origin }) => answerOf(origin + url, session)))
      assert.deepEqual(ours, byHand)
    }
    const ratios: number[] = []
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      const [ours = 0, byHand = 1] = await Promise.all(
        servers.map(({ origin }) => requestsPerSecond(origin, urls)),
      )
      if (round >= 0) ratios.push(ours / byHand)
    }
    return ratios
  } finally {
    for (const { stop } of servers) stop()
  }
}
