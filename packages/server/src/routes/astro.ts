import type { Registry } from '@linkweave/core'
import { ASTRO_FILES } from '@linkweave/url'
import { declareFiles, type PageModules } from './files.js'

export { page } from './setting.js'

/** Declares each page of Astro at the place of its file. `modules` is an eager `import.meta.glob()` of the options. */
export function declarePages<Context>(site: Registry<Context>, modules: PageModules): void {
  declareFiles(site, modules, ASTRO_FILES)
}
