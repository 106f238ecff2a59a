import { mkdtempSync, rmSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ContactStore } from './store.js'

/** One export. */
interface Job {
  status: 'running' | 'done' | 'failed'
  /** From 0 to 1. */
  progress: number
  readonly folder: string
  readonly file: string
  readonly stopper: AbortController
}

const MAX_BATCH = 1000
// The pauses between batches add up to this. They let other requests in, and a short export be seen.
const PAUSES_MS = 1000

/** Exports all contacts to a file in the background, a batch at a time. The demo has one export for everyone. */
export class Archive {
  job: Job | undefined

  constructor(private readonly store: ContactStore) {}

  /** Starts an export, unless one is running. */
  start(): void {
    if (this.job?.status === 'running') return
    this.clear()
    const folder = mkdtempSync(join(tmpdir(), 'linkweave-archive-'))
    const job: Job = {
      status: 'running',
      progress: 0,
      folder,
      file: join(folder, 'contacts.json'),
      stopper: new AbortController(),
    }
    this.job = job
    writeFile(job.file, this.chunks(job), { signal: job.stopper.signal }).then(
      () => {
        job.status = 'done'
      },
      (error) => {
        job.status = 'failed'
        if (!job.stopper.signal.aborted) console.error(error)
      },
    )
  }

  /** Stops the export, and deletes its file. */
  clear(): void {
    this.job?.stopper.abort()
    if (this.job) rmSync(this.job.folder, { recursive: true, force: true, maxRetries: 3 })
    this.job = undefined
  }

  private async *chunks(job: Job): AsyncGenerator<string> {
    const total = Math.max(1, this.store.count())
    const size = Math.min(MAX_BATCH, Math.ceil(total / 10))
    let written = 0
    yield '['
    for (
      let batch = this.store.after(0, size);
      batch.length > 0;
      batch = this.store.after(batch.at(-1)?.id as number, size)
    ) {
      yield batch.map((contact) => `${written++ > 0 ? ',' : ''}\n${JSON.stringify(contact)}`).join('')
      job.progress = Math.min(1, written / total)
      await sleep((PAUSES_MS * size) / total, undefined, { signal: job.stopper.signal })
    }
    yield '\n]\n'
  }
}
