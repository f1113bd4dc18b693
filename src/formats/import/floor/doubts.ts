// What looks wrong in the way that a floor was filled.
import { formatNumber, plural } from '../../../plan/words';
import type { Doubt } from '../options';
import type { Canvas } from './canvas';
import * as R from './region';
import { METRE, type Path, type Region } from './region';

/** A filled space this large and this wide might have been a room. */
const ROOM = { area: 3 * METRE ** 2, width: 1.3 * METRE };

interface Filling {
  ring: Path;
  solids: Region;
  /** The solids that the file itself filled. */
  drawn: Region;
  sealed: Region[];
  tiling: Region;
  isHull?: boolean;
}

export function doubtSolids(canvas: Canvas, { ring, solids, drawn, sealed, tiling, isHull }: Filling): Doubt[] {
  const whole = R.areaOf([ring]);
  const isMostlySolid = R.areaOf(solids) > whole / 2 && R.areaOf(solids) > 1.5 * R.areaOf(drawn);
  const rooms = sealed.filter((space) => R.areaOf(space) > ROOM.area && !R.isNarrowerThan(space, ROOM.width));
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
    !isMostlySolid &&
      rooms.length > 0 && {
        message: `Filled ${plural(rooms.length, 'sealed space')} of a small room's size, ${formatNumber(R.areaOf(rooms.flat()) / canvas.scale ** 2, 0)} m² in all, as racks or shafts.`,
        remedy: 'drop',
        at: canvas.line(rooms.map(R.pointWithin)),
      },
    isHull && {
      message:
        'The outline is a guess, as the walls enclose no floor. The outer walls or windows may be on another layer.',
      remedy: 'layers',
    },
  ];
  return doubts.filter((doubt) => typeof doubt === 'object');
}
