import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { freePort } from '../../../store/src/testing/cluster.js'

/** Runs nginx with these locations until the test ends, and gives its origin. `proxy_cache pages` caches. */
export async function behindNginx(locations) {
  const folder = mkdtempSync(join(tmpdir(), 'linkweave-nginx-'))
  const port = await freePort()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${name};`)
    .join(' ')
  const user = process.getuid?.() === 0 ? 'user root;' : ''
  writeFileSync(
    join(folder, 'nginx.conf'),
    `${user} daemon off; master_process off; pid pid; events {} http { access_log off; ${temporary}
      proxy_cache_path cache keys_zone=pages:1m; add_header X-Cache $upstream_cache_status always;
      server { listen 127.0.0.1:${port}; location = /ready { return 204; } ${locations} } }`,
  )
  const nginx = spawn(process.env.NGINX_BIN, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], {
    stdio: 'inherit',
  })
  onTestFinished(async () => {
    if (nginx.kill()) await once(nginx, 'exit')
    rmSync(folder, { recursive: true })
  })
  const origin = `http://127.0.0.1:${port}`
  await expect.poll(async () => (await fetch(`${origin}/ready`)).status).toBe(204)
  return origin
}
