// Runs a module in the app's own Vite, with the app's plugins.
import { join } from 'node:path'
import { aliasesFor } from './aliases.js'
import { astroConfig } from './astro.js'
import { importInstalled, installed } from './installed.js'
import type { ViteApp } from './project.js'
import { asInBuild, keepDevVariables } from './sveltekit.js'

interface Server {
  ssrLoadModule(path: string): Promise<unknown>
}

interface Vite {
  createServer(config: object): Promise<Server>
  mergeConfig(base: object, more: object): object
}

interface Resolver {
  resolve(id: string, importer: string | undefined, options: object): Promise<unknown>
}

const SERVER_ONLY = '\0server-only'

const serverOnly = {
  name: 'linkweave:server-only',
  enforce: 'pre',
  resolveId: (id: string) => (id === 'server-only' ? SERVER_ONLY : undefined),
  load: (id: string) => (id === SERVER_ONLY ? 'export {}' : undefined),
}

function bundleNoPackages(config: { optimizeDeps?: object }): void {
  config.optimizeDeps = { ...config.optimizeDeps, noDiscovery: true, include: [] }
}

// No browser will ask for anything.
const noBrowser = {
  name: 'linkweave:no-browser',
  enforce: 'post',
  config: {
    order: 'post',
    handler(config: { optimizeDeps?: object; server?: object }): void {
      bundleNoPackages(config)
      config.server = { ...config.server, watch: null, warmup: {} }
    },
  },
  configEnvironment: {
    order: 'post',
    handler: (name: string, config: object) => (name === 'client' ? bundleNoPackages(config) : undefined),
  },
}

// Nuxt gives out its Vite config only during a build, so this has just its aliases and its `.vue` files.
async function nuxtConfig(root: string, builder: string): Promise<object> {
  const { default: vue } = await importInstalled<{ default(): object }>('@vitejs/plugin-vue', builder)
  const aliases = aliasesFor(join(root, 'package.json'))
  async function resolveId(this: Resolver, id: string, importer: string | undefined): Promise<unknown> {
    for (const path of aliases(id)) {
      // A glob has no file of its own to find.
      const found = id.includes('*') ? path : await this.resolve(path, importer, { skipSelf: true })
      if (found) return found
    }
    return undefined
  }
  return { configFile: false, plugins: [vue(), { name: 'linkweave:nuxt', resolveId }] }
}

async function start({ tool, root }: ViteApp): Promise<Server> {
  // What is checked is the site that will be published, without the drafts of a dev server.
  const mode = process.env.NODE_ENV === 'development' ? 'development' : 'production'
  process.env.NODE_ENV = mode
  const manifest = join(root, 'package.json')
  const own = installed(tool, manifest)
  const owner = tool === 'nuxt' ? installed('@nuxt/vite-builder', own) : tool === 'astro' ? own : manifest
  const vite = await importInstalled<Vite>('vite', owner)
  const base =
    tool === 'astro'
      ? { ...(await astroConfig(root, mode)), configFile: false }
      : tool === 'nuxt'
        ? await nuxtConfig(root, owner)
        : {}
  keepDevVariables(root)
  return vite.createServer(
    vite.mergeConfig(base, {
      root,
      mode,
      appType: 'custom',
      logLevel: 'silent',
      // A dev server that is running keeps its own cache.
      cacheDir: join(root, 'node_modules/.cache/linkweave'),
      server: { middlewareMode: true, hmr: false, ws: false, preTransformRequests: false },
      // Node then gives the module the same linkweave as it gives this command.
      ssr: { external: ['linkweave'], noExternal: ['server-only'] },
      plugins: [serverOnly, noBrowser, asInBuild],
    }),
  )
}

const servers = new Map<string, Promise<Server>>()

/** Imports a module as its app would. The server stays up, since a list or a sitemap may import more. */
export async function importWithVite(app: ViteApp, path: string): Promise<unknown> {
  const folder = process.cwd()
  // Plugins look for their settings in the current folder.
  process.chdir(app.root)
  try {
    const server = servers.get(app.root) ?? start(app)
    servers.set(app.root, server)
    return await (await server).ssrLoadModule(path)
  } finally {
    process.chdir(folder)
  }
}
