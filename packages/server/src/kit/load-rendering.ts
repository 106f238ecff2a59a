// `html` and `forms` are a fifth of an adapter's import time, and an app that only shows trails needs neither.

type Rendering = typeof import('./rendering.js')

let loaded: Rendering | undefined

/** Runs `use` with the code behind `respond` and `errorHandler`: at once, if that has been loaded before. */
export async function withRendering<Result>(
  use: (rendering: Rendering) => Result | Promise<Result>,
): Promise<Result> {
  loaded ??= await import('./rendering.js')
  return use(loaded)
}
