// The plan's picture, held once in the page and shown under each drawing.
import { imageFormat, imageSize } from '../../image-size';
import { DEFAULT_OPACITY, DEFAULT_SCALE } from '../../../drawing/image';
import type { SvgPainter } from '../../../drawing/svg-painter';
import type { Scene } from '../../../plan/scene';

export interface Underlay {
  /** An SVG that shows nothing, to go anywhere in the page. */
  definition: string;
  paint(painter: SvgPainter): void;
}

/** Undefined unless the plan has an image and `bytes` are one. As an image, an SVG runs no script and fetches nothing. */
export function underlayOf({ plan, floor }: Scene, bytes: Uint8Array | undefined, id: string): Underlay | undefined {
  const size = bytes && imageSize(bytes);
  if (!plan.floorplan?.image || !size) return undefined;
  const { at = [0, 0], scale = DEFAULT_SCALE * floor.metre, opacity = DEFAULT_OPACITY } = plan.floorplan.image;
  const address = `data:${imageFormat(bytes)};base64,${Buffer.from(bytes).toString('base64')}`;
  const image = `<image id="${id}" width="${size.width}" height="${size.height}" href="${address}"/>`;
  return {
    definition: `<svg class="hidden" aria-hidden="true"><defs>${image}</defs></svg>`,
    paint(painter) {
      const { view } = painter;
      const [x, y] = view.toPixels([at[0], at[1] + size.height * scale]);
      const transform = `translate(${x} ${y}) scale(${scale * view.scale})`;
      painter.clipped(
        (pen) => pen.rect(0, 0, view.width, view.height),
        () => painter.elements.push(`<use href="#${id}" transform="${transform}" opacity="${opacity}"/>`),
      );
    },
  };
}
