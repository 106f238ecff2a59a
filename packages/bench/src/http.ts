import { median, type Row } from './compare.js'
import { ratesAgainstByHand } from './load.js'
import { departmentsOf, visitsOf } from './signed-in/site.js'

const visit = visitsOf(departmentsOf(), 'list')
const URLS = Array.from({ length: 500 }, (_, session) => visit(session).url)

/** The whole signed-in page, on loopback. */
export async function* http(): AsyncGenerator<Row> {
  for (const framework of ['Express', 'Fastify', 'Hono']) {
    const ratios = await ratesAgainstByHand('server.ts', [framework], URLS)
    const shares = ratios.map((ratio) => Math.floor(100 * ratio))
    yield {
      work: `Requests a second for the signed-in page on ${framework}, against the same app by hand`,
      result: `${median(shares)}% (rounds from ${Math.min(...shares)}% to ${Math.max(...shares)}%)`,
      target: '100% or more',
      holds: median(shares) >= 100,
    }
  }
}
