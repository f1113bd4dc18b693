// Views that no lens has, tilts that mean nothing or are left to be guessed, and pixel densities with no pixels.
import { asEntry } from '../entries';
import type { CatalogueEntry, PlacementEntry, Plan } from '../format';
import type { Fix, JsonPath, Problem } from '../problem';
import { WIDEST_PINHOLE } from '../scene';
import { entriesOf } from './entries';
import { listOf, possibleTypes, usableTypes } from './hardware';
import { changeTo, error, onKey, warning } from './mistake';
import { quote } from './suggest';

/** The image that quick fixes assume: full HD. */
const USUAL_IMAGE = { width: 1920, height: 1080 };

const remove = (path: JsonPath): Fix => ({ kind: 'set', title: `Remove "${path.at(-1)}"`, path, value: undefined });

/** A fix that gives a type the vertical view of the usual image, where its horizontal one says what that is. */
function usualHeight(name: string, { fieldOfView = 360 }: CatalogueEntry): Fix[] {
  if (fieldOfView >= 360) return [];
  const shape = USUAL_IMAGE.height / USUAL_IMAGE.width;
  const ofPinhole = (360 / Math.PI) * Math.atan(shape * Math.tan((fieldOfView * Math.PI) / 360));
  const value = Number((fieldOfView <= WIDEST_PINHOLE ? ofPinhole : shape * fieldOfView).toPrecision(3));
  const title = `Set "verticalFieldOfView" to ${value}, as for a 16:9 image`;
  return [{ kind: 'set', title, path: ['sensors', name, 'verticalFieldOfView'], value }];
}

function idleTilt(name: string, type: CatalogueEntry, path: JsonPath): Problem {
  const message = `"tilt" means nothing to ${quote(name)}, which has no "verticalFieldOfView" and so sees the same at every height. Give the type one, or remove the tilt.`;
  return { ...onKey(warning('tilt-ignored', message, path)), fixes: [...usualHeight(name, type), remove(path)] };
}

function* lensMistakes({ sensors = {} }: Plan): Generator<Problem> {
  for (const [name, type] of Object.entries(sensors)) {
    const { fieldOfView = 360, verticalFieldOfView, tilt } = type;
    const path = ['sensors', name, 'verticalFieldOfView'];
    if (verticalFieldOfView === undefined) {
      if (tilt !== undefined) yield idleTilt(name, type, ['sensors', name, 'tilt']);
    } else if (fieldOfView >= 360) {
      const message = `"verticalFieldOfView" needs a "fieldOfView" under 360. Give ${quote(name)} one, or remove this. A ceiling fisheye has both at 180, and a "tilt" of 90.`;
      yield onKey(error('impossible-view', message, path, remove(path)));
    } else if (fieldOfView <= WIDEST_PINHOLE && verticalFieldOfView >= 180) {
      const message = `A lens of up to ${WIDEST_PINHOLE}° across makes a flat image, which cannot be ${verticalFieldOfView}° high. Make "verticalFieldOfView" less than 180, or for a fisheye make "fieldOfView" more than ${WIDEST_PINHOLE}.`;
      yield { ...error('impossible-view', message, path), fixes: usualHeight(name, type) };
    }
  }
}

function* placedTilts(plan: Plan): Generator<Problem> {
  const { sensors = {}, placement = [] } = plan;
  let typesOf: ReturnType<typeof possibleTypes> | undefined;
  for (const [index, item] of placement.entries()) {
    const [entry, path] = [asEntry<PlacementEntry>(item), ['placement', index]];
    if (!plan.sensors) {
      if (entry.tilt === undefined) continue;
      const message =
        '"tilt" means nothing without a type in "sensors" that has a "verticalFieldOfView". Add one, or remove the tilt.';
      yield onKey(warning('tilt-ignored', message, [...path, 'tilt'], remove([...path, 'tilt'])));
      continue;
    }
    const names =
      entry.sensor === undefined ? (typesOf ??= possibleTypes(plan, Object.keys(sensors)))(entry) : [entry.sensor];
    if (names.length !== 1 || !Object.hasOwn(sensors, names[0])) continue;
    const type = sensors[names[0]];
    if (type.verticalFieldOfView === undefined) {
      if (entry.tilt !== undefined) yield idleTilt(names[0], type, [...path, 'tilt']);
    } else if ((entry.tilt ?? type.tilt) === undefined) {
      const message = 'This camera has no "tilt", so it counts as level. Add one, in degrees below the horizontal.';
      yield warning('no-tilt', message, path, { ...changeTo(path, { ...entry, tilt: 0 }), title: 'Add "tilt"' });
    }
  }
}

function* missingPixels(plan: Plan): Generator<Problem> {
  const { sensors = {}, coverage } = plan;
  const asking: JsonPath[] = coverage.minPixelDensity ? [['coverage']] : [];
  for (const [entry, path] of entriesOf(plan, 'targets')) {
    if (entry.coverage?.minPixelDensity) asking.push([...path, 'coverage']);
  }
  if (asking.length === 0) return;
  const usable = usableTypes(plan).filter((name) => Object.hasOwn(sensors, name));
  const without = usable.filter((name) => !sensors[name].pixels);
  const give = (name: string): Fix => ({
    ...changeTo(['sensors', name, 'pixels'], USUAL_IMAGE.width),
    title: `Give ${quote(name)} ${USUAL_IMAGE.width} pixels, as for full HD`,
  });
  if (without.length === usable.length) {
    const advice =
      usable.length > 0
        ? `Add it to ${listOf(usable, 'or')}.`
        : 'Add a "sensors" catalogue with a camera that has it, and a "fieldOfView".';
    const message = `"minPixelDensity" needs a type with "pixels", the width of its image. ${advice}`;
    yield {
      ...onKey(error('no-pixels', message, [...asking[0], 'minPixelDensity'])),
      fixes: usable.slice(0, 3).map(give),
    };
    return;
  }
  // A type that sees all round is probably no camera, and is there for other targets.
  for (const name of without.filter((own) => coverage.minPixelDensity || (sensors[own].fieldOfView ?? 360) < 360)) {
    const message = `${quote(name)} has no "pixels", so it serves no target that has a "minPixelDensity". Add the width of its image.`;
    yield onKey(warning('no-pixels', message, ['sensors', name], give(name)));
  }
}

export function* cameraMistakes(plan: Plan): Generator<Problem> {
  yield* lensMistakes(plan);
  yield* placedTilts(plan);
  yield* missingPixels(plan);
}
