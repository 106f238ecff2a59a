import { one, onMutation } from './dom.js'

/** Tells the styles how tall the top bar is, which changes as it wraps, so that nothing scrolls under it. */
export function measureTopbar(): void {
  const measure = (): void => {
    const height = one('.lw-topbar')?.offsetHeight
    document.documentElement.style.setProperty('--lw-topbar-height', height ? `${height}px` : '')
  }
  addEventListener('resize', measure)
  addEventListener('load', measure)
  onMutation(measure)
  measure()
}
