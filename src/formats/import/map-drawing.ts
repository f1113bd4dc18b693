// A ROS map's cells as linework, to show under the floor that was traced from them.
import { transform } from '../../geometry/affine';
import { decodeText } from '../../plan/decode';
import { Skipped, type Drawing, type Shape } from './drawing';
import type { SourceFile } from './files';
import { layersOf } from './layers';
import { occupancyOf, placeOf, readDescription } from './ros/description';
import { readImage } from './ros/image';
import { traceRings } from './raster/rings';

export function mapDrawing({ bytes, image = new Uint8Array() }: SourceFile): Drawing {
  const map = readDescription(decodeText(bytes).text);
  const { width, height, shade } = readImage(image);
  const marked = Uint8Array.from({ length: width * height }, (_, cell) =>
    Number(occupancyOf(map, shade(cell % width, height - 1 - Math.floor(cell / width))) > map.occupied),
  );
  const toMap = placeOf(map);
  const paths = traceRings({ width, height, free: marked }).map((ring) =>
    [...ring, ring[0]].map((corner) => transform(toMap, corner)),
  );
  const shapes: Shape[] = [{ kind: 'solid', layer: 'occupied cells', paths }];
  return { shapes, layers: layersOf(shapes, () => []), metresPerUnit: 1, skipped: new Skipped() };
}
