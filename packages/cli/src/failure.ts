/** What a command prints, and its exit status: 0 for fine, 1 for issues found, 2 for a check left incomplete. Throwing gives 2. */
export interface Outcome {
  readonly status: 0 | 1 | 2
  readonly output: string
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  ECONNREFUSED: 'nothing is listening there',
}

/** What was thrown, in one line and without a stack. */
export function describeError(error: unknown): string {
  const { code = '', message = String(error) } = (error ?? {}) as { code?: string; message?: string }
  return (
    SYSTEM_ERRORS[code] ??
    String(message)
      .split('\nRequire stack')[0]
      ?.replace(/\s*\n\s*/g, ' ')
      .trim() ??
    ''
  )
}

/** Runs `work`, and names the file or URL in any error. */
export async function about<Result>(subject: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw new Error(`${subject}: ${describeError(error)}`, { cause: error })
  }
}

/** Text that a terminal will show rather than obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

/** Prints a warning, apart from the command's output. */
export const warn = (message: string): void => void process.stderr.write(`warning: ${printable(message)}\n`)

/** A number with its noun. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Issues, one a line, then a summary; or with `json`, `data`. */
export function report<Data extends { readonly issues: readonly { kind: string; message: string }[] }>(
  data: Data,
  summary: string,
  json: boolean | undefined,
): Outcome {
  const { issues } = data
  const red = (text: string): string =>
    process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[31m${text}\x1b[0m` : text
  const lines = [
    ...issues.map(({ kind, message }) => `${red(kind)}: ${printable(message)}`),
    `${counted(issues.length, 'issue')} ${summary}`,
  ]
  return {
    status: issues.length > 0 ? 1 : 0,
    output: `${json ? JSON.stringify(data, null, 2) : lines.join('\n')}\n`,
  }
}
