import type { RenderOptions } from '@linkweave/html'

/**
 * A value for the renderers' `classes`. A part keeps its `lw-` class, given or by default, where the theme's
 * style sheet has a rule for it.
 */
export type Theme = NonNullable<RenderOptions['classes']>
