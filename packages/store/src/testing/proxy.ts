import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** A proxy on loopback before the database at `url`, which can drop connections without a word. */
export async function startProxy(url) {
  const target = new URL(url)
  const { port } = target
  const sockets = []
  let isDown = false
  const server = createServer((near) => {
    sockets.push(near.on('error', () => {}))
    if (isDown) return
    const far = connect(Number(port), '127.0.0.1').on('error', () => {})
    sockets.push(far)
    near.pipe(far).pipe(near)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  target.port = String(server.address().port)
  return {
    url: target.href,
    /** Silences every connection for good, and each new one until `mend`. */
    cut() {
      isDown = true
      for (const socket of sockets) socket.unpipe().pause()
    },
    mend() {
      isDown = false
    },
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
