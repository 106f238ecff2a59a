import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../../cli/src/testing/project.js'
import { startDemo } from './testing/demo.js'

async function audit(origin, ...flags) {
  const site = resolve('packages/demo/src/site.ts')
  const args = ['--site', site, '--headers-only', '--json', ...flags]
  const { status, out, err } = await project({}).linkweave('crawl', origin, ...args)
  expect(err).toBe('')
  return { status, ...JSON.parse(out.replaceAll(origin, '')) }
}

test.each([
  [[], 'refused'],
  [['--as', 'guest'], 'refused'],
  [['--as', 'admin'], 'served'],
])('the audit passes with %j', { timeout: 60_000 }, async (flags, result) => {
  const found = await audit((await startDemo()).origin, ...flags)
  expect(found).toMatchObject({ status: 0, issues: [] })
  expect(found.audit.pages.slice(0, 2)).toMatchObject([
    { url: '/admin/audit', result },
    { url: '/de/admin/audit', result },
  ])
})

test('the audit fails once a route loses its own check', { timeout: 60_000 }, async () => {
  const { app, origin } = await startDemo()
  const { route } = app.router.stack
    .flatMap(({ handle }) => handle.stack ?? [])
    .find((layer) => layer.route?.path === '/admin/audit')
  route.stack.at(-1).handle = (_req, res) => res.render('table', { lead: '', rows: [{ event: 'Secret' }] })
  expect(await audit(origin, '--as', 'guest')).toMatchObject({
    status: 1,
    issues: ['/admin/audit', '/de/admin/audit'].map((page) => ({ kind: 'hidden_page_served', page })),
  })
})
