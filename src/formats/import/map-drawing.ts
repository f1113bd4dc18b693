// A ROS map's cells as linework, to show under the floor that was traced from them.
import { compose, rotation, scaling, transform, translation } from '../../geometry/affine';
import { decodeText } from '../../plan/decode';
import { Skipped, type Drawing, type Shape } from './drawing';
import type { SourceFile } from './files';
import { layersOf } from './layers';
import { readDescription } from './ros/description';
import { readImage } from './ros/image';
import { traceRings } from './ros/trace';

export function mapDrawing({ bytes, image = new Uint8Array() }: SourceFile): Drawing {
  const { origin, resolution, negate, raw, occupied } = readDescription(decodeText(bytes).text);
  const { width, height, shade } = readImage(image);
  const marked = Uint8Array.from({ length: width * height }, (_, cell) => {
    const light = shade(cell % width, height - 1 - Math.floor(cell / width));
    return Number((raw ? light * 2.55 : negate ? light : 1 - light) > occupied);
  });
  const toMap = compose(translation(origin[0], origin[1]), rotation(origin[2]), scaling(resolution));
  const paths = traceRings({ width, height, free: marked }).map((ring) =>
    [...ring, ring[0]].map((corner) => transform(toMap, corner)),
  );
  const shapes: Shape[] = [{ kind: 'solid', layer: 'occupied cells', paths }];
  return { shapes, layers: layersOf(shapes, () => []), metresPerUnit: 1, skipped: new Skipped() };
}
