import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import express, { Router } from 'express'

const { resolve } = createRequire(import.meta.url)

/** Serves the demo's own files, and those of htmx, the themes and linkweave from their packages. */
export function assets(htmxVersion: string): Router {
  const files = {
    '/assets/htmx.js': resolve(`htmx${htmxVersion}/dist/htmx.min.js`),
    '/assets/linkweave.js': resolve('linkweave/client'),
    '/assets/linkweave.css': resolve('linkweave/styles.css'),
    '/assets/bootstrap.css': resolve('bootstrap/dist/css/bootstrap.min.css'),
    '/assets/linkweave-bootstrap.css': resolve('linkweave/themes/bootstrap.css'),
    '/assets/daisyui.css': resolve('daisyui/daisyui.css'),
    '/assets/linkweave-daisyui.css': resolve('linkweave/themes/daisyui.css'),
  }
  const router = Router().use('/assets', express.static(fileURLToPath(new URL('../public', import.meta.url))))
  // pnpm keeps packages in a folder whose name starts with a dot.
  for (const [url, file] of Object.entries(files))
    router.get(url, (_req, res) => res.sendFile(file, { dotfiles: 'allow' }))
  // As one sheet, both apply at once. A framework alone would ask for data: images, which the policy refuses.
  for (const name of ['bootstrap', 'daisyui'] as const) {
    const sheets = [files[`/assets/${name}.css`], files[`/assets/linkweave-${name}.css`]]
    router.get(`/assets/${name}-theme.css`, (_req, res) =>
      res.type('css').send(sheets.map((file) => readFileSync(file, 'utf8')).join('\n')),
    )
  }
  return router
}
