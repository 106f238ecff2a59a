import { dirname, join } from 'node:path'
import { importSite } from '../project.js'
import { importLine, NAVIGATION, step } from '../text.js'
import type { Recipe } from './recipe.js'

/** The recipe for Nuxt. */
export const nuxt: Recipe = {
  siteFolder: 'server',
  mount(project) {
    const { root, source, extension } = project
    const plugin = join(root, 'server', 'plugins', `linkweave${extension}`)
    return [
      step(
        `In ${plugin}, with your own origin. It runs after all your server middleware:`,
        importLine('navigation', 'linkweave/nuxt'),
        importSite(project, plugin),
        `export default defineNitroPlugin(${NAVIGATION})`,
      ),
      step(
        `In ${join(dirname(source), 'plugins', `linkweave${extension}`)}:`,
        importLine('followRouter', 'linkweave/nuxt'),
        "export default defineNuxtPlugin((nuxtApp) => followRouter(nuxtApp, useState('nav')))",
      ),
      "Then useState('nav') has the title, breadcrumbs and menu, as plain data.\n",
    ]
  },
}
