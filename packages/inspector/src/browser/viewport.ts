import type { Rectangle, Size } from '../layout.js'

/** The part of a picture that is in sight. */
export interface Viewport {
  /** Takes a new picture, and fits it unless the reader has moved the view. */
  hold(size: Size): void
  fit(): void
  /** Zooms about the middle. */
  zoom(factor: number): void
  /** Moves the picture by screen pixels. */
  pan(right: number, down: number): void
  /** Pans just enough to bring this into sight. */
  reveal(area: Rectangle): void
}

const MAX_FITTED_SCALE = 1.25
const MAX_SCALE = 4
const DRAG_THRESHOLD = 4
const REVEAL_MARGIN = 10

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value))

/** Pans and zooms an SVG by mouse, wheel and touch. It sets `viewBox`, since the page's policy forbids inline styles. */
export function viewportOf(svg: SVGSVGElement): Viewport {
  let content: Size = { width: 1, height: 1 }
  let [x, y, scale] = [0, 0, 1]
  let isFitted = true
  const frame = (): DOMRect => svg.getBoundingClientRect()
  const fittedScale = (): number =>
    Math.min(MAX_FITTED_SCALE, frame().width / content.width, frame().height / content.height) || 1

  function apply(): void {
    if (isFitted) scale = fittedScale()
    const [width, height] = [frame().width / scale, frame().height / scale]
    x = isFitted ? (content.width - width) / 2 : clamp(x, -width * 0.9, content.width - width * 0.1)
    y = isFitted ? (content.height - height) / 2 : clamp(y, -height * 0.9, content.height - height * 0.1)
    svg.setAttribute('viewBox', `${x} ${y} ${width} ${height}`)
  }

  function pan(right: number, down: number): void {
    isFitted = false
    x -= right / scale
    y -= down / scale
    apply()
  }

  function zoomAt(factor: number, clientX: number, clientY: number): void {
    const before = scale
    scale = clamp(scale * factor, fittedScale() / 2, MAX_SCALE)
    const growth = scale / before - 1
    pan((frame().x - clientX) * growth, (frame().y - clientY) * growth)
  }

  const pointers = new Map<number, PointerEvent>()
  const distance = (a: PointerEvent, b: PointerEvent): number =>
    Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)
  svg.addEventListener('pointerdown', (event) => event.button === 0 && pointers.set(event.pointerId, event))
  for (const type of ['pointerup', 'pointercancel'] as const)
    window.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId))
  svg.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId)
    if (!last || (!svg.hasPointerCapture(event.pointerId) && distance(last, event) < DRAG_THRESHOLD)) return
    // Capture also keeps the end of a drag from being a click on a box.
    svg.setPointerCapture(event.pointerId)
    const other = [...pointers.values()].find((pointer) => pointer !== last)
    if (other) zoomAt(distance(event, other) / (distance(last, other) || 1), other.clientX, other.clientY)
    else pan(event.clientX - last.clientX, event.clientY - last.clientY)
    pointers.set(event.pointerId, event)
  })
  svg.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault()
      zoomAt(Math.exp(-clamp(event.deltaY, -100, 100) / 400), event.clientX, event.clientY)
    },
    { passive: false },
  )

  return {
    hold(size) {
      content = size
      apply()
    },
    fit() {
      isFitted = true
      apply()
    },
    zoom: (factor) => zoomAt(factor, frame().x + frame().width / 2, frame().y + frame().height / 2),
    pan,
    reveal(area) {
      if (isFitted) return
      x = clamp(x, area.x + area.width + REVEAL_MARGIN - frame().width / scale, area.x - REVEAL_MARGIN)
      y = clamp(y, area.y + area.height + REVEAL_MARGIN - frame().height / scale, area.y - REVEAL_MARGIN)
      apply()
    },
  }
}
