import { LinkweaveError } from '@linkweave/core'

/** Whether something failed because a pattern's list has not come. Asking again later may well succeed. */
export const isListOutage = (error: unknown): boolean =>
  error instanceof LinkweaveError && error.code === 'list_failed'

/** The header that goes with a 503. */
export const RETRY_LATER = ['Retry-After', '30'] as const
