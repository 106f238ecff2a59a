import type { Edge, Node } from '../graph/graph.js'
import { bySeq, earliest, valuesOf } from '../graph/table.js'
import { follow, homeOf, type Place, placeAbove } from './place.js'
import type { Site } from './site.js'

function firstUpWhere(node: Node | undefined, test: (edge: Edge) => unknown): Edge | undefined {
  const first = earliest(node?.ups)
  return !first || test(first) ? first : valuesOf(node?.ups).sort(bySeq).find(test)
}

const isLocal = (edge: Edge): unknown => edge.address

/** A page's first `up` link to a page of this site. */
export function firstUp(place: Place): Edge | undefined {
  return firstUpWhere(place.pattern, isLocal) ?? firstUpWhere(place.own, isLocal)
}

/** The page that a page's first `up` link leads to. */
export function upOf(site: Site, place: Place): Place | undefined {
  const address = firstUp(place)?.address
  return address && follow(site, place, address)
}

/** A page's first `up`, else the nearest page above it in the path, else home. Home has no parent. */
export function parentOf(site: Site, place: Place): Place | undefined {
  if (place.path === '/') return undefined
  return upOf(site, place) ?? placeAbove(site, place.path) ?? homeOf(site)
}

// Guards come down every way, so that neither an `up` link nor an editor's stored one, which may have
// been loaded first, can lift a page out of a guarded section.
function guardiansOf(site: Site, place: Place): Place[] {
  if (place.path === '/') return []
  const inCode = firstUp(place)?.stored
    ? firstUpWhere(place.own, (edge) => isLocal(edge) && !edge.stored)
    : undefined
  const ups = [upOf(site, place), inCode?.address && follow(site, place, inCode.address)]
  return [...ups.filter((up) => up !== undefined), placeAbove(site, place.path) ?? homeOf(site)]
}

/** Where `inherits` keeps its answers. */
export interface Answers {
  get(place: Place): boolean | undefined
  set(place: Place, answer: boolean): void
}

/**
 * Whether a page or any ancestor passes `test`. It answers for every ancestor on the way, so asking
 * about all pages stays linear, cycles or not. Ancestors are tested first, and what is below one that
 * passed is not tested at all.
 */
export function inherits(
  site: Site,
  start: Place,
  answers: Answers,
  test: (place: Place) => boolean,
): boolean {
  const known = answers.get(start)
  if (known !== undefined) return known
  interface Step {
    place: Place
    heirs: Step[]
    answer: boolean | undefined
    /** The guardians not yet walked. */
    waiting: Place[]
  }
  const steps = new Map<string, Step>()
  const stack: Step[] = []
  const enter = (place: Place): Step => {
    const answer = answers.get(place)
    const step = { place, heirs: [], answer, waiting: answer === undefined ? guardiansOf(site, place) : [] }
    steps.set(place.path, step)
    stack.push(step)
    return step
  }
  const first = enter(start)
  const ancestorsFirst: Step[] = []
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    const guardian = step.waiting.pop()
    if (guardian) (steps.get(guardian.path) ?? enter(guardian)).heirs.push(step)
    else ancestorsFirst.push(stack.pop() as Step)
  }
  const passed = new Set<Step>()
  for (const step of ancestorsFirst) {
    if (passed.has(step) || !(step.answer ?? test(step.place))) continue
    passed.add(step)
    const reached = [step]
    for (const { heirs } of reached) {
      for (const heir of heirs) if (!passed.has(heir) && passed.add(heir)) reached.push(heir)
    }
  }
  for (const step of ancestorsFirst) answers.set(step.place, passed.has(step))
  return passed.has(first)
}

const onThePlace: Answers = {
  get: (place) => place.guarded,
  set(place, answer) {
    place.guarded = answer
  },
}

const hasGuard = (place: Place): boolean => place.options?.visible !== undefined

/** Whether a page or any of its ancestors has a guard. */
export function isGuarded(site: Site, place: Place): boolean {
  return site.graph.hasGuards && inherits(site, place, onThePlace, hasGuard)
}
