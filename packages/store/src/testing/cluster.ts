import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** A throwaway Postgres on loopback. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'linkweave-pg-'))
  // Postgres refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
  if (owner) chownSync(folder, owner.uid, owner.gid)
  const run = (program, ...args) =>
    execFileSync(join(dirname(realpathSync(process.env.PG_CTL)), program), ['-D', 'data', ...args], {
      ...owner,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    })
  const port = await freePort()
  const start = () => run('pg_ctl', '-w', '-l', 'log', '-o', `-p ${port} -h 127.0.0.1 -k ${folder}`, 'start')
  const stop = () => run('pg_ctl', '-w', '-m', 'immediate', 'stop')
  run('initdb', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync')
  start()
  let databases = 0
  return {
    start,
    stop,
    /** Makes an empty database, and gives its URL. */
    newDatabase() {
      const name = `test${++databases}`
      execFileSync(join(dirname(realpathSync(process.env.PG_CTL)), 'createdb'), [
        '-h',
        '127.0.0.1',
        '-p',
        String(port),
        '-U',
        'test',
        name,
      ])
      return `postgres://test@127.0.0.1:${port}/${name}`
    },
    remove() {
      stop()
      rmSync(folder, { recursive: true })
    },
  }
}
