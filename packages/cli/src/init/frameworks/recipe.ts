import type { Project } from '../project.js'

/** What `init` says and writes for one framework. */
export interface Recipe {
  /** Where the site module goes, from the project's root, if not beside the routes. */
  readonly siteFolder?: string
  /** The steps that mount the site and show it, joined to what the project already has. */
  mount(project: Project): string[]
  /** Whether the app's URLs end in a slash. A sentence says why that could not be decided. */
  trailingSlash?(project: Project): boolean | string
  /** For `--at-routes` where routes are code. */
  readonly inCode?: {
    /** What to add to a route, given its `page({...})`. */
    mark(call: string): string
    /** Where in a route that goes. */
    readonly where: string
    /** Whether the app calls `declarePages` itself. */
    readonly declares: boolean
  }
  /** For `--at-routes` where routes are files. */
  readonly inFiles?: {
    /** The site module's imports and its gathering line, given the path from there to the folder of routes. */
    gather(folder: string, project: Project): { imports: string[]; line: string }
    /** The file in which a route's options stand, and the code for them. */
    place(routeFile: string, options: string, project: Project): [file: string, code: string]
  }
}
