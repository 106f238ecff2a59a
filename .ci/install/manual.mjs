// Holds the manual to what an installed package has: every link must lead to a file, and to a heading in it.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```|<!--.*?-->/gms, '')

// As GitHub makes them. A heading that is repeated gets a number.
function anchorsIn(file) {
  const anchors = new Set()
  for (const [, heading] of proseOf(file).matchAll(/^#+ (.*)$/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    for (let number = 1; anchors.has(anchor); number++) anchor = `${slug}-${number}`
    anchors.add(anchor)
  }
  return anchors
}

/** Checks the links of every Markdown file in the package at `root`. */
export function checkManual(root) {
  const pages = readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.md') && !name.includes('node_modules'))
    .map((name) => join(root, name))
  const anchors = new Map(pages.map((page) => [page, anchorsIn(page)]))
  const links = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].map(
      ([text, path, anchor]) => ({
        where: `${relative(root, page)}: ${text.slice(2, -1)}`,
        target: path ? join(dirname(page), path) : page,
        anchor,
      }),
    ),
  )
  assert.ok(links.length > 0, `${root} has no manual with links.`)
  const dead = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchors.get(target)?.has(anchor)),
  )
  assert.ok(
    dead.length === 0,
    `These links are dead in the installed package:\n${dead.map(({ where }) => where).join('\n')}`,
  )
  console.log(`the manual's ${links.length} links hold in the installed package`)
}
