// A view never throws over its options, since it is built during a request. A mistake in them is reported once.
import { unknownOption } from '@linkweave/common'
import { foreignParamIn, isPattern } from '@linkweave/url'
import { shown } from '../errors.js'
import type { Settings } from '../settings.js'
import type { MenuOptions, ViewOptions } from '../types.js'

const MENU: Record<keyof MenuOptions, true> = { root: true, depth: true, home: true }
const VIEW: Record<keyof ViewOptions, true> = {
  context: true,
  labels: true,
  via: true,
  basePath: true,
  language: true,
  host: true,
  menu: true,
  neighbours: true,
  recordsFrom: true,
  signal: true,
  run: true,
}
const VIEW_AND_MENU = /* @__PURE__ */ Object.assign({}, VIEW, MENU)

/** Reports each name in `given` that is not one of `names`, with its near miss. */
export function checkNames(
  settings: Settings,
  call: string,
  given: object,
  names: Readonly<Record<string, true>>,
): void {
  for (const name in given) {
    if (names[name] !== true)
      settings.reportOnce('invalid_option', `${call}(): ${unknownOption(name, Object.keys(names))}`)
  }
}

/** Reports the mistakes in the options of a view or, with `isMenu`, of a menu. */
export function checkViewOptions(
  settings: Settings,
  call: string,
  options: ViewOptions,
  isMenu = false,
): void {
  checkNames(settings, call, options, isMenu ? VIEW_AND_MENU : VIEW)
  const { menu, basePath, run = 'all' } = options
  if (menu) checkNames(settings, call, menu, MENU)
  const depth = (options as MenuOptions).depth ?? menu?.depth
  if (depth !== undefined && Number.isNaN(Number(depth)))
    settings.reportOnce('invalid_option', `${call}(): a menu's "depth" is ${shown(depth)}. Pass a number.`)
  // The message leaves the value out, since a visitor may have chosen it.
  if (basePath && (isPattern(basePath) || foreignParamIn(basePath)))
    settings.reportOnce(
      'invalid_option',
      `${call}(): "basePath" has a param, which is taken as plain text. Pass this request's own prefix, such as "/acme".`,
    )
  if (run !== 'all' && run !== 'guards' && run !== 'none' && run !== null)
    settings.reportOnce(
      'invalid_option',
      `${call}(): "run" is ${shown(run)}. Pass "all", "guards" or "none".`,
    )
}
