import type { Registry } from 'linkweave'
import { compare, cycle, type Row } from './compare.js'
import { pathsOf, register, sectionsOf } from './sites.js'

function heapUsed(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

// A thousand pages, spread over the whole site.
function spreadOver(pages: number): () => string {
  const stride = pages / 1000
  return cycle(pathsOf(sectionsOf(pages)).filter((_, index) => Math.floor(index / 10) % stride === 0))
}

function writeAndRead(site: Registry, next: () => string): () => unknown {
  let count = 0
  return () => {
    const path = next()
    site.page(path, { title: `Title ${count++}` })
    return site.at(path)
  }
}

/** How costs grow with the size of the site. */
export async function* scale(): AsyncGenerator<Row> {
  const [medium, large] = [sectionsOf(10_000), sectionsOf(100_000)]
  yield compare(
    'Register 100,000 pages and read, against 10,000',
    () => register(large).at('/section-1'),
    () => register(medium).at('/section-1'),
    { atMost: 15 },
  )

  const before = heapUsed()
  const big = register(sectionsOf(100_000))
  big.at('/section-1')
  const bytes = Math.round((heapUsed() - before) / 100_000)
  yield {
    work: 'Heap for each of 100,000 pages',
    result: `${bytes} bytes`,
    target: 'at most 2,048',
    holds: bytes <= 2048,
  }

  const small = register(sectionsOf(1000))
  const [inBig, inSmall] = [spreadOver(100_000), spreadOver(1000)]
  yield compare(
    'A read at 100,000 pages, against 1,000; a thousand pages in use in each',
    () => big.at(inBig()).links,
    () => small.at(inSmall()).links,
    { atMost: 2 },
  )
  yield compare(
    'One write and a read at 100,000 pages, against 1,000',
    writeAndRead(big, inBig),
    writeAndRead(small, inSmall),
    { atMost: 4 },
  )
}
