import type { Floorplan, Source } from '../../../plan/format';
import type { SourceFile } from '../files';

/** Names a picture whose walls were not found in the floorplan, at the floor's scale, for the user to trace. */
export function withPicture<Floor extends { floorplan: Floorplan; source: Source }>(floor: Floor, file: SourceFile): Floor {
  const { drawing, name, pathFromPlan = name } = file;
  if (!drawing?.toTrace || drawing.pages) return floor;
  return { ...floor, floorplan: { ...floor.floorplan, image: { file: pathFromPlan, scale: floor.source.metresPerUnit } } };
}
