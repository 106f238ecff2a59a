/** Where `inherits` keeps its answers. */
export interface Answers<Item> {
  get(item: Item): boolean | undefined
  set(item: Item, answer: boolean): void
}

interface Step<Item> {
  readonly item: Item
  readonly children: Step<Item>[]
  readonly answer: boolean | undefined
  /** The parents not yet walked. */
  readonly waiting: Item[]
}

function ancestorsFirst<Item extends { readonly id: string }>(
  start: Item,
  parentsOf: (item: Item) => readonly Item[],
  answers: Answers<Item>,
): Step<Item>[] {
  const steps = new Map<string, Step<Item>>()
  const stack: Step<Item>[] = []
  const enter = (item: Item): Step<Item> => {
    const answer = answers.get(item)
    const step = { item, children: [], answer, waiting: answer === undefined ? [...parentsOf(item)] : [] }
    steps.set(item.id, step)
    stack.push(step)
    return step
  }
  enter(start)
  const ordered: Step<Item>[] = []
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    const parent = step.waiting.pop()
    if (parent) (steps.get(parent.id) ?? enter(parent)).children.push(step)
    else ordered.push(stack.pop() as Step<Item>)
  }
  return ordered
}

/**
 * Whether an item or any ancestor passes `test`. It answers for every ancestor on the way, so asking
 * about all items stays linear, cycles or not. Ancestors are tested first, and what is below one that
 * passed is not tested at all.
 */
export function inherits<Item extends { readonly id: string }>(
  start: Item,
  parentsOf: (item: Item) => readonly Item[],
  answers: Answers<Item>,
  test: (item: Item) => boolean,
): boolean {
  const above = parentsOf(start).map((parent) => answers.get(parent))
  if (!above.includes(undefined)) {
    const answer = above.includes(true) || test(start)
    answers.set(start, answer)
    return answer
  }
  const steps = ancestorsFirst(start, parentsOf, answers)
  const passed = new Set<Step<Item>>()
  for (const step of steps) {
    if (passed.has(step) || !(step.answer ?? test(step.item))) continue
    passed.add(step)
    const reached = [step]
    for (const { children } of reached) {
      for (const child of children) if (!passed.has(child) && passed.add(child)) reached.push(child)
    }
  }
  for (const step of steps) answers.set(step.item, passed.has(step))
  return passed.has(steps.at(-1) as Step<Item>)
}
