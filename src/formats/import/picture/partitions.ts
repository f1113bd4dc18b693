// The inner walls that are drawn otherwise than the rest: thinner, paler, hollow, or as one line.
import { along, barsOf, lengthOf, mended, painted, shareOf, type Bar } from './bars';
import * as G from './grid';
import type { Grid } from './grid';
import { endsAtDoor, endsOn, isLeaf } from './joining';
import type { Reading } from './reading';

// Metres.
const [SHORTEST, WIDEST, TOUCH] = [0.7, 0.35, 0.06];
/** Nearer to a wall than this, a line along it is the front of a counter or a cupboard. */
const CLEARANCE = 0.85;
/** Stairs and tiles have lines this close together. */
const RULED = 0.45;
/** What spans less between two walls may be a door or a threshold. */
const WIDEST_DOOR = 2;
/** No furniture is so long. */
const SCREEN = 3.6;
/** Partitions that are thicker than a door, and all of one width, come to this length. */
const PEERS = { width: 0.07, length: 6 };
/** A hatched wall is this thick, and this share of it is ink. */
const DENSE = { width: 0.1, inked: 0.5 };
/** So many lines of this length, which come to this share of the walls' length. */
const MANY = { count: 10, each: 1.2, share: 0.35 };

export interface Partitions {
  taken: Bar[];
  /** They stand as walls do, and may as well be steps, rails or the edges of floors. */
  doubted: Bar[];
}

/** The share of a bar's length that has some of a mask within a distance, on each side. */
function flanked(bar: Bar, mask: Grid, within: number): number[] {
  return [-1, 1].map((side) =>
    shareOf((share) => {
      for (let aside = bar.width / 2 + 3; aside < within; aside++)
        if (G.isSet(mask, along(bar, share, side * aside))) return true;
      return false;
    }),
  );
}

/** `inside` is the building, and `walls` what is known to stand in it. */
export function partitionsOf(inside: Grid, walls: Grid, reading: Reading): Partitions {
  const { survey, heavy, metre, style } = reading;
  const isHollow = style === 'hollow';
  const { swings } = survey;
  const drawn = G.both(inside, reading.hatched);
  // Fattened, a hairline has an even width.
  const isFree = (bar: Bar): boolean => shareOf((share) => G.isSet(walls, along(bar, share))) < 0.3;
  const pairs = reading.pairs.filter(
    (bar) => bar.width < WIDEST * metre && isFree(bar) && G.isSet(inside, along(bar, 0.5)),
  );
  const lines = mended(
    barsOf(G.grow(G.without(drawn, G.either(G.grow(walls, 2), painted(walls, pairs, 1))), 1), 2, WIDEST * metre),
    TOUCH * metre + 4,
  ).map((bar) => ({ ...bar, width: Math.max(1, bar.width - 2) }));
  const all = [...pairs, ...lines].filter(
    (bar) => bar.length > Math.max(SHORTEST * metre, 4 * bar.width) && !isLeaf(bar, [], swings, metre),
  );
  const bars = all.filter((bar) => Math.max(...flanked(bar, walls, CLEARANCE * metre)) < 0.6);
  const count = (ends: boolean[]): number => ends.filter(Boolean).length;
  const endsAt = (bar: Bar, mask: Grid): boolean[] => endsOn(bar, mask, TOUCH * metre + 4);
  const isHung = (bar: Bar, on: Grid): boolean => {
    const [atWall, atDoor] = [endsAt(bar, on), endsAtDoor(bar, swings)];
    return [0, 1].some((end) => atDoor[end] && !atWall[end] && (atWall[1 - end] || atDoor[1 - end]));
  };
  const isWide = ({ length }: Bar): boolean => length > WIDEST_DOOR * metre;
  const isClear = (bar: Bar): boolean => Math.max(...flanked(bar, drawn, CLEARANCE * metre)) < 0.55;
  const stout = bars.filter((bar) => bar.width >= heavy && Math.min(...flanked(bar, drawn, RULED * metre)) < 0.7);
  const fine = bars.filter((bar) => bar.width < heavy && isClear(bar));

  const standing = stout.filter((bar) => count(endsAt(bar, walls)) === 1 && bar.width > PEERS.width * metre);
  const hasPeers = (bar: Bar): boolean =>
    standing.includes(bar) &&
    lengthOf(standing.filter(({ width }) => Math.abs(width / bar.width - 1) < 0.15)) > PEERS.length * metre;
  const isDense = (bar: Bar): boolean => {
    const inked = [-0.3, 0, 0.3].map((aside) =>
      shareOf((share) => G.isSet(survey.ink, along(bar, share, aside * bar.width))),
    );
    return bar.width > DENSE.width * metre && Math.min(...inked) > DENSE.inked && isClear(bar);
  };
  const first = stout.filter(
    (bar) =>
      isHung(bar, walls) ||
      (count(endsAt(bar, walls)) > 0 && ((isWide(bar) && isClear(bar)) || hasPeers(bar) || isDense(bar))),
  );
  const built = G.either(walls, painted(walls, first, 1));
  // A dimension runs from wall to wall. What stops short in the open leaves a doorway.
  const isScreen = (bar: Bar): boolean => bar.length > SCREEN * metre && count(endsAt(bar, built)) === 1;
  const taken = [
    ...first,
    ...[...stout, ...fine].filter((bar) => !first.includes(bar) && (isHung(bar, built) || (isHollow && isScreen(bar)))),
  ];
  const mayBeWall = (bar: Bar): boolean => isWide(bar) && count(endsAt(bar, built)) >= (bar.width < heavy ? 2 : 1);
  // Furniture seldom has so many long lines that stand out from the walls.
  const abutting = all.filter(
    (bar) =>
      bar.length > MANY.each * metre &&
      count(endsAt(bar, built)) > 0 &&
      Math.max(...flanked(bar, walls, RULED * metre)) < 0.6,
  );
  const areMany = abutting.length >= MANY.count && lengthOf(abutting) > MANY.share * lengthOf(reading.bars);
  const doubted = new Set([...[...fine, ...stout].filter(mayBeWall), ...(areMany ? abutting : [])]);
  return { taken, doubted: [...doubted].filter((bar) => !taken.includes(bar)) };
}
