import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { importInstalled } from './installed.js'

interface Astro {
  sync(config: object): Promise<void>
}

interface AstroConfig {
  getViteConfig(vite: object, astro: object): (env: { mode: string; command: 'serve' }) => Promise<object>
}

// A loader that cannot read its data only logs that, and leaves its collection empty.
async function failOnLoggedErrors(work: () => Promise<void>): Promise<void> {
  const { write } = process.stderr
  const errors: string[] = []
  process.stderr.write = (...args: unknown[]): boolean => {
    const [, error] = stripVTControlCharacters(String(args[0])).split('[ERROR]')
    if (error) errors.push(error.trim())
    return Reflect.apply(write, process.stderr, args)
  }
  await work().finally(() => {
    process.stderr.write = write
  })
  if (errors.length > 0) throw new Error(errors.join(' '))
}

const CONTENT = '\0linkweave:content'
const CONTENT_CODE = `import { getCollection as get } from 'astro:content'
export * from 'astro:content'
export async function getCollection(name, ...rest) {
  const entries = await get(name, ...rest)
  if (entries.length > 0 || typeof name !== 'string' || (await get(name)).length > 0) return entries
  throw new Error('Astro has no entry in the collection "' + name + '". Look at its loader, and at the files that it reads.')
}`

// Astro gives an empty list for a collection that is not defined, or whose folder is not there.
const noEmptyCollection = {
  name: 'linkweave:content',
  resolveId: {
    order: 'pre',
    handler: (id: string, importer = '') =>
      id === 'astro:content' && !/\0|\/node_modules\//.test(importer) ? CONTENT : undefined,
  },
  load: (id: string) => (id === CONTENT ? CONTENT_CODE : undefined),
}

/** Has an app's own Astro load its content, and gives the Vite config that it runs modules with. */
export async function astroConfig(root: string, mode: string): Promise<object> {
  const from = join(root, 'package.json')
  process.env.ASTRO_TELEMETRY_DISABLED = '1'
  const { sync } = await importInstalled<Astro>('astro', from)
  const { getViteConfig } = await importInstalled<AstroConfig>('astro/config', from)
  const settings = { root, mode, logLevel: 'warn' }
  try {
    // A sync stores the content in `cacheDir`, and outside a build it is read from `.astro`.
    await failOnLoggedErrors(() => sync({ ...settings, cacheDir: './.astro' }))
  } catch (error) {
    throw new Error(`Astro could not load the app's content: ${(error as Error).message}`)
  }
  return getViteConfig({ root, plugins: [noEmptyCollection] }, settings)({ mode, command: 'serve' })
}
