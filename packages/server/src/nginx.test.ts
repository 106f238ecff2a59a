import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createRegistry, rel } from 'linkweave'
import { expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../store/src/testing/cluster.js'
import { frameworks } from './testing/servers.js'

test.skipIf(!process.env.NGINX_BIN)(
  'behind nginx, 500 related links are served, where the whole header would be a 502',
  async () => {
    const site = createRegistry()
    site.hub(
      '/hub',
      'Hub',
      Array.from({ length: 500 }, (_, n) => rel(`/hub/${n}`, `Страница ${n}`)),
    )
    const serve = frameworks['Express 5']
    const [usual, unbounded] = [await serve(site), await serve(site, { maxHeaderBytes: 1e6 })]
    const folder = mkdtempSync(join(tmpdir(), 'linkweave-nginx-'))
    const port = await freePort()
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path ${name};`)
      .join(' ')
    const routes = `location /usual/ { proxy_pass ${usual}/; } location /unbounded/ { proxy_pass ${unbounded}/; }`
    writeFileSync(
      join(folder, 'nginx.conf'),
      `daemon off; master_process off; pid pid; events {} http { access_log off; ${temporary} server { listen 127.0.0.1:${port}; ${routes} } }`,
    )
    const nginx = spawn(process.env.NGINX_BIN, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], {
      stdio: 'inherit',
    })
    onTestFinished(async () => {
      if (nginx.kill()) await once(nginx, 'exit')
      rmSync(folder, { recursive: true })
    })
    const get = (path) => fetch(`http://127.0.0.1:${port}${path}/hub`)
    await expect.poll(async () => (await get('/unbounded')).status).toBe(502)
    const response = await get('/usual')
    expect([response.status, (await response.json()).related.length]).toEqual([200, 500])
    expect(response.headers.get('link')).toMatch(/^<\/>; rel="up".*<\/hub\/0>/)
  },
)
