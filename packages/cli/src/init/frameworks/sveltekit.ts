import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globFrom, settingIn } from '../project.js'
import { importLine } from '../text.js'
import { mountHook } from './hook.js'
import type { Recipe } from './recipe.js'

/** The recipe for SvelteKit. */
export const sveltekit: Recipe = {
  mount: (project) =>
    mountHook(project, {
      adapter: 'sveltekit',
      files: ['hooks.server', 'hooks.server/index'],
      name: 'handle',
      joiner: '@sveltejs/kit/hooks',
      view: 'event.locals.nav',
    }),
  inFiles: {
    gather: (_folder, project) => ({
      imports: [importLine('declarePages', 'linkweave/sveltekit')],
      line: `declarePages(site, import.meta.glob(${globFrom(project, '**/nav.{js,ts}')}, { eager: true }))`,
    }),
    place: (file, options, { extension }) => [
      join(dirname(file), `nav${extension}`),
      `export default ${options}`,
    ],
  },
  trailingSlash({ source }) {
    const settings = readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\+(?:layout|page)(?:\.server)?\.[jt]s$/.test(name))
      .map((name) => ({ name, value: settingIn(join(source, name), 'trailingSlash') }))
      .filter(({ value }) => value !== undefined && value !== 'ignore')
    const top =
      settings.find(({ name }) => dirname(name) === '.' && name.startsWith('+layout'))?.value ?? 'never'
    const odd = settings.find(({ value }) => value !== top || !/^(?:always|never)$/.test(value))
    return odd ? `${join(source, odd.name)} has a trailingSlash of its own.` : top === 'always'
  },
}
