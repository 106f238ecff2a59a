import { dirname, join } from 'node:path'
import { findModule, importSite, settingIn } from '../project.js'
import { step } from '../text.js'
import type { Recipe } from './recipe.js'

/** The recipe for Next. */
export const next: Recipe = {
  mount(project) {
    const page = join(project.source, `page${project.extension}x`)
    const proxy = findModule(dirname(project.source), 'proxy', 'middleware')
    return [
      step(
        `In a page, such as ${page}, with that page's path:`,
        importSite(project, page).replace(/\.js'$/, "'"),
        "const nav = await site.resolve('/')",
      ),
      `Its breadcrumbs and menu are plain data.${proxy ? ` Keep ${proxy} as it is.` : ''}\n`,
    ]
  },
  trailingSlash({ root }) {
    const config = findModule(root, 'next.config')
    const setting = settingIn(config, 'trailingSlash') ?? 'false'
    return /^(?:true|false)$/.test(setting) ? setting === 'true' : `${config} computes trailingSlash.`
  },
}
