// Runs the bundle on workerd, the runtime of Cloudflare Workers, with two books in its KV namespace.
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'

const miniflare = new Miniflare(
  convertV4MiniflareOptions({
    modules: true,
    scriptPath: 'dist/worker.js',
    compatibilityDate: '2026-01-01',
    kvNamespaces: ['BOOKS'],
    host: '127.0.0.1',
    port: Number(process.env.PORT ?? 3000),
    // Otherwise miniflare downloads a sample `request.cf`.
    cf: false,
    telemetry: { enabled: false },
  }),
)

const books = await miniflare.getKVNamespace('BOOKS')
await books.put('1', 'Emma')
await books.put('2', 'Pride & <Prejudice>')
console.log(`Listening on ${await miniflare.ready}`)
