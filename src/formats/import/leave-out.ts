// Keeps a plan's own generators out of the rooms that an import leaves out.
import { Rings } from '../../geometry/rings';
import { appendValues, applyEdits } from '../../plan/edit';
import { asEntry, generatorOf, type PointEntry } from '../../plan/entries';
import type { Plan, Polygon } from '../../plan/format';
import { plural } from '../../plan/words';

/** `plan` is what `text` said of its sites and targets, and `rooms` are in its units. */
export function leaveOut(rooms: Polygon[], text: string, plan: Plan): { text: string; notes: string[] } {
  if (rooms.length === 0) return { text, notes: [] };
  for (const list of ['sites', 'targets'] as const) {
    for (const [index, entry] of plan[list].map((item) => asEntry<PointEntry>(item)).entries()) {
      const had = new Set(entry.exclude?.map(String));
      const fresh = generatorOf(entry) ? rooms.filter((room) => !had.has(String(room))) : [];
      if (fresh.length > 0) text = applyEdits(text, appendValues(text, [list, index, 'exclude'], fresh));
    }
  }
  const rings = rooms.map((room) => new Rings([room]));
  const listed = plan.targets
    .map((item) => asEntry<PointEntry>(item).at)
    .filter((at) => at && rings.some((ring) => ring.contains(...at)));
  const stays = `${plural(listed.length, 'listed target stays', 'listed targets stay')} in what was left out.`;
  return { text, notes: listed.length > 0 ? [stays] : [] };
}
