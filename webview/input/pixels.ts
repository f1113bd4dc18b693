// What the preview and the review both read from a mouse or a keyboard, in pixels.
import type { Point } from '../../src/geometry/point';

/** A press that moves less than this is a click. */
export const SLOP = 4;
export const ZOOM_STEP = 1.4;
const ZOOM_A_PIXEL = { wheel: 0.0016, pinch: 0.01 };
const PIXELS_A_LINE = 32;

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** From the corner of the element that listens. */
export function pixelOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function listenToWheel(stage: HTMLElement, zoomBy: (factor: number, pixel: Point) => void): void {
  function zoom(event: WheelEvent): void {
    event.preventDefault();
    // A trackpad's pinch comes as a wheel with Ctrl, in small steps.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? ZOOM_A_PIXEL.pinch : ZOOM_A_PIXEL.wheel;
    zoomBy(Math.exp(-rate * pixels), pixelOf(event));
  }
  stage.addEventListener('wheel', zoom, { passive: false });
}
