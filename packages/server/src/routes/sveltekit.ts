import type { Registry } from '@linkweave/core'
import { SVELTEKIT_FILES } from '@linkweave/url'
import { declareFiles, type PageModules } from './files.js'

export { page } from './setting.js'

/** Declares each page of SvelteKit at the place of its file. `modules` is an eager `import.meta.glob()` of the options. */
export function declarePages<Context>(site: Registry<Context>, modules: PageModules): void {
  declareFiles(site, modules, SVELTEKIT_FILES)
}
