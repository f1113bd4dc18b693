import type { Box, Point } from '../geometry/point';

/** Which part of the plan is shown. `scale` is pixels to one of the plan's units. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

/** Maps the plan, where y points up, onto pixels, where it points down. */
export class Viewport {
  constructor(
    readonly camera: Camera,
    readonly width: number,
    readonly height: number,
  ) {}

  static fitting(box: Box, width: number, height: number, margin: number): Viewport {
    const room = (pixels: number): number => Math.max(pixels - 2 * margin, pixels / 2, 1);
    const scale = Math.min(room(width) / (box.maxX - box.minX), room(height) / (box.maxY - box.minY));
    return new Viewport({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2, scale }, width, height);
  }

  get scale(): number {
    return this.camera.scale;
  }

  get box(): Box {
    const [minX, maxY] = this.toPlan([0, 0]);
    const [maxX, minY] = this.toPlan([this.width, this.height]);
    return { minX, minY, maxX, maxY };
  }

  px(x: number): number {
    return (x - this.camera.x) * this.camera.scale + this.width / 2;
  }

  py(y: number): number {
    return (this.camera.y - y) * this.camera.scale + this.height / 2;
  }

  toPixels([x, y]: Point): Point {
    return [this.px(x), this.py(y)];
  }

  toPlan([px, py]: Point): Point {
    const { x, y, scale } = this.camera;
    return [x + (px - this.width / 2) / scale, y - (py - this.height / 2) / scale];
  }

  /** Whether a pixel is in the picture, or within `margin` of it. */
  shows(px: number, py: number, margin = 0): boolean {
    return px >= -margin && py >= -margin && px <= this.width + margin && py <= this.height + margin;
  }

  /** The view in which a point of the plan lies at a given pixel. */
  holding([x, y]: Point, [px, py]: Point, scale = this.scale): Viewport {
    const camera = { x: x - (px - this.width / 2) / scale, y: y + (py - this.height / 2) / scale, scale };
    return new Viewport(camera, this.width, this.height);
  }
}
