import { compact, nearMissCheck } from '@linkweave/common'
import { redirectLink } from './buttons.js'
import type { Control } from './control.js'
import { checkLabelOptions, type LabelOptions, labelOf } from './labels.js'

/** One step of a process. */
export interface Step {
  readonly label: string
  readonly href: string
  readonly icon?: string
  readonly status?: 'pending' | 'active' | 'complete' | 'skipped'
}

/** A process at one of its steps. `renderStepper` makes `submit` the submit button of the form round it. */
export interface Stepper {
  readonly steps: readonly Step[]
  readonly current: number
  readonly prev?: Control
  readonly next?: Control
  readonly submit?: Control
}

const checkSteps = /* @__PURE__ */ nearMissCheck<Step>({ label: true, href: true, icon: true, status: true })

/** The steps with their statuses, and the ways on. `current` counts from 0 and is clamped. */
export function stepper(current: number, steps: readonly Step[], options?: LabelOptions): Stepper {
  checkSteps('stepper', steps)
  checkLabelOptions('stepper', options)
  const index = Math.max(0, Math.min(Math.floor(current) || 0, steps.length - 1))
  const statusOf = ({ status = 'pending' }: Step, at: number): NonNullable<Step['status']> =>
    at === index ? 'active' : status === 'pending' && at < index ? 'complete' : status
  const [before, here, after] = [steps[index - 1], steps[index], steps[index + 1]]
  return compact<Stepper>({
    steps: steps.map((step, at) => ({ ...step, status: statusOf(step, at) })),
    current: index,
    prev: before && redirectLink(labelOf(options, 'previous'), before.href),
    next: after && redirectLink(labelOf(options, 'next'), after.href),
    submit:
      here && !after
        ? { ...redirectLink(labelOf(options, 'submit'), here.href), variant: 'primary' }
        : undefined,
  })
}
