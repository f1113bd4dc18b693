// What looks wrong in the way that a floor was filled.
import type { Doubt } from '../options';
import * as R from './region';
import type { Path, Region } from './region';

interface Filling {
  ring: Path;
  solids: Region;
  /** The solids that the file itself filled. */
  drawn: Region;
  tiling: Region;
  isHull?: boolean;
}

export function doubtSolids({ ring, solids, drawn, tiling, isHull }: Filling): Doubt[] {
  const whole = R.areaOf([ring]);
  const isMostlySolid = R.areaOf(solids) > whole / 2 && R.areaOf(solids) > 1.5 * R.areaOf(drawn);
  const doubts: (Doubt | false | undefined)[] = [
    isMostlySolid && {
      message:
        'More than half of the floor came out solid. The scale may be too small, or the layers may hold tiles, hatching or furniture.',
      remedy: 'scale',
    },
    R.areaOf(tiling) > whole / 2 && {
      message:
        'Most of the floor is ruled into small cells, which were taken for tiles. If they are rooms, the scale is too small.',
      remedy: 'scale',
    },
    isHull && {
      message:
        'The outline is a guess, as the walls enclose no floor. The outer walls or windows may be on another layer.',
      remedy: 'layers',
    },
  ];
  return doubts.filter((doubt) => typeof doubt === 'object');
}
