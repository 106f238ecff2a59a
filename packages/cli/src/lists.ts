import type { LinkweaveError, Registry } from '@linkweave/core'
import { type Internals, internalsOf } from '@linkweave/core/internal'
import { printable, warn } from './failure.js'

/** Waits for a registry's lists, and gives what is wrong with their rows. Throws with the cause if one fails. */
export async function awaitLists(site: Registry): Promise<LinkweaveError[]> {
  // The registry may come from an installation of linkweave that has no lists.
  const listed = (internalsOf(site) as Partial<Internals> | undefined)?.listed
  if (!listed) return []
  const errors: LinkweaveError[] = []
  const stop = site.on('error', (error) => errors.push(error))
  try {
    const badRows = await listed().catch(async (failure) => {
      if (errors.length > 0) throw failure
      // It failed while the module was loading, before anyone here could hear why.
      await site.refresh()
      return listed()
    })
    for (const error of errors) if (!badRows.includes(error)) warn(error.message)
    return badRows
  } catch (failure) {
    throw errors.length > 0 ? new Error(errors.map(({ message }) => printable(message)).join(' ')) : failure
  } finally {
    stop()
  }
}
