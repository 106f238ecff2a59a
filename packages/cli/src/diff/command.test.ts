import { expect, test } from 'vitest'
import { project } from '../testing/project.js'

const graph = (...pages) =>
  JSON.stringify({
    version: 1,
    options: {},
    entries: pages.map(([path, title]) => ({ type: 'page', path, options: { title } })),
  })
const FILES = {
  'old.json': graph(['/a', 'A'], ['/u/:id'], ['/u/export']),
  'new.mjs': `import { createRegistry } from 'linkweave'
export const site = createRegistry()
site.page('/a', { title: ${JSON.stringify('<b>`@all`\n# x')} })`,
  'empty.json': graph(),
}

test('--allow accepts the page that it names, and says when it names none', async () => {
  const { linkweave } = project(FILES)
  const one = await linkweave('diff', 'old.json', 'new.mjs', '--json', '--allow', '/u/{key}', '--allow', '/x')
  expect([one.status, one.err]).toEqual([1, 'warning: --allow /x matches no breaking change.\n'])
  expect(JSON.parse(one.out)).toMatchObject({
    breaking: 1,
    changes: [
      { path: '/u/:id', status: 'allowed' },
      { path: '/u/export', status: 'breaking' },
      { status: 'fine' },
    ],
    unusedAllows: ['/x'],
  })
  expect((await linkweave('diff', 'old.json', 'new.mjs', '--allow', '/u/*')).status).toBe(0)
})

test('Markdown keeps a title as text', async () => {
  const { out } = await project(FILES).linkweave('diff', 'old.json', 'new.mjs', '--format', 'markdown')
  expect(out.split('\n')).toEqual([
    '### Navigation: 3 changes, 2 breaking.',
    '',
    '- **removed (breaking)**: `/u/:id was a page, and now leads nowhere`',
    '- **removed (breaking)**: `/u/export was a page, and now leads nowhere`',
    '- renamed: `` /a was titled "A", and is now "<b>`@all` # x" ``',
    '',
  ])
})

test.each([
  [['old.json'], 'two files'],
  [['old.json', 'none.json'], 'none.json: no such file'],
  [['empty.json', 'old.json'], 'nothing was compared'],
  [['old.json', 'old.json', '--format', 'svg'], 'markdown'],
  [['old.json', 'old.json', '--allow', 'u'], 'Start it with "/"'],
])('diff %j cannot run', async (args, problem) => {
  expect(await project(FILES).linkweave('diff', ...args)).toMatchObject({
    status: 2,
    err: expect.stringContaining(problem),
  })
})
