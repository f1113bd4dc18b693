// What an installer works from: numbers, tape distances and sheets.
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { mountingList } from '../../src/formats/export/mounting';
import { measure } from '../../src/formats/export/tape/measure';
import { describeAim, describePlace, tapeLength } from '../../src/formats/export/tape/words';
import { buildScene } from '../../src/plan/build-scene';
import { exported, html, SHOP, words } from './support';

// prettier-ignore
const box = (x, y, w, h) => [[x, y], [x + w, y], [x + w, y + h], [x, y + h]];
const planOf = (floorplan, placement, rest = {}) => ({
  floorplan,
  sites: [],
  targets: [[1, 1]],
  coverage: { minAngle: 30 },
  placement,
  ...rest,
});
/** Evenly scattered, and the same on every run. */
const scattered = (count, width, height) =>
  Array.from({ length: count }, (_, i) => [width * ((0.3 + i * 0.754878) % 1), height * ((0.2 + i * 0.56984) % 1)]);
const numbers = (plan) => mountingList(buildScene(plan)).map(({ number }) => number);

describe('numbers', () => {
  test('finish one room before the next, though the nearest sensor is behind the wall', () => {
    // prettier-ignore
    const plan = planOf({ outline: box(0, 0, 12, 6), walls: [[[6, 1], [6, 6]]] }, [
      [6.2, 5.8], [0.2, 5.8], [11.8, 2], [5.8, 5.8], [6.2, 2], [0.2, 2], [11.8, 5.8], [5.8, 2],
    ]);
    const west = numbers(plan).filter((_, i) => plan.placement[i][0] < 6);
    expect(west.sort()).toEqual([1, 2, 3, 4]);
  });

  test("make a tour that never crosses itself, whatever the placement's order", () => {
    const places = scattered(40, 30, 20);
    const forwards = numbers(planOf(undefined, places));
    expect(numbers(planOf(undefined, places.toReversed())).reverse()).toEqual(forwards);
    const tour = places.map((_, i) => places[forwards.indexOf(i + 1)]);
    const side = (a, b, p) => Math.sign((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]));
    const legs = tour.slice(1).map((to, i) => [tour[i], to]);
    const cross = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
    expect(legs.filter((leg) => legs.some((other) => cross(leg, other)))).toEqual([]);
  });

  test('leave no straggler to go back for', () => {
    // prettier-ignore
    const places = [[0, 0], [1, 0], [2, 0], [2.5, -1.4], [3, 0], [4, 0], [5, 0], [6, 0], [7, 0]];
    expect(numbers(planOf(undefined, places))[3]).toBeLessThanOrEqual(5);
  });

  test('are the same in every export', () => {
    const { data } = Papa.parse(exported(SHOP, 'csv').text, { header: true, skipEmptyLines: true });
    const { features } = JSON.parse(exported(SHOP, 'geojson').text);
    expect(features.map(({ properties }) => String(properties.number))).toEqual(data.map(({ number }) => number));
    for (const { id, number } of data) {
      expect(exported(SHOP, 'svg').text).toContain(`>${number} · ${id}`);
      expect(words(SHOP)).toContain(`\n${number}|${id}|`);
    }
  });
});

describe('tape distances', () => {
  // prettier-ignore
  const FLOOR = {
    outline: box(0, 0, 20, 10),
    holes: [box(15, 5, 0.4, 0.4), { points: box(2, 4, 1, 1), height: 0.8 }, box(12, 0, 0.2, 2)],
    walls: [[[8, 10], [8, 4]]],
  };
  function measured(entry, floorplan = FLOOR, rest = {}) {
    const scene = buildScene(planOf(floorplan, [{ height: 2.5, ...entry }], rest));
    const [sensor] = mountingList(scene);
    const found = measure(scene.floor, sensor);
    const place = describePlace(sensor, found, scene.units).replaceAll('\u00a0', ' ');
    return { ...found, place, aim: describeAim(sensor, found) };
  }

  test.each([
    [[3, 10], 'As you face north: on the wall, 3.00 m from the corner on your left.'],
    [[6.5, 9.9], 'As you face north: 0.10 m off the wall, 1.50 m from the corner on your right.'],
    [[3, 0], 'As you face south: on the wall, 3.00 m from the corner on your right.'],
    [[0, 0], 'As you face south: on the wall, right at the corner.'],
    [[8.1, 5], 'As you face west: 0.10 m off the wall, 1.00 m from its edge on your left.'],
    [[8, 5], 'As you face west: on the wall (either face), 1.00 m from its edge on your left.'],
    [[12.05, 2], 'As you face south: on the end of the wall, 0.05 m from its edge on your right.'],
    [[15.1, 5], 'As you face north: on the column, 0.10 m from its edge on your left.'],
    [[3.5, 4.5], '3.50 m from the wall to the west, and 4.50 m from the wall to the south.'],
    [[15.2, 7], '1.60 m from the column to the south, and 4.80 m from the wall to the east.'],
    [[9, 3], '1.41 m from the corner to the north-west, and 3.00 m from the wall to the south.'],
  ])('%j is "%s"', (at, expected) => expect(measured({ at }).place).toBe(expected));

  test('no tape passes through a wall, and the two are never in line', () => {
    const scene = buildScene(
      planOf(
        FLOOR,
        scattered(150, 20, 10).map((at) => ({ at, height: 2.5 })),
      ),
    );
    for (const sensor of mountingList(scene).filter(({ x, y }) => scene.floor.isFree(x, y, 2.5))) {
      const { x, y } = sensor;
      const { tapes, bracket } = measure(scene.floor, sensor);
      expect(tapes).toHaveLength(2);
      if (bracket) continue;
      const [a, b] = tapes.map(({ to, length }) => [(to[0] - x) / length, (to[1] - y) / length]);
      expect(Math.abs(a[0] * b[1] - a[1] * b[0])).toBeGreaterThan(0.6);
      for (const { to } of tapes) {
        const along = Array.from({ length: 200 }, (_, i) => [x + ((to[0] - x) * i) / 200, y + ((to[1] - y) * i) / 200]);
        expect(along.every((at) => scene.floor.isFree(...at, 2.5))).toBe(true);
        expect(along.some(([px, py], i) => i > 0 && py > 4.1 && (px - 8) * (along[i - 1][0] - 8) < 0)).toBe(false);
      }
    }
  });

  test('a bend in a wall is no corner', () => {
    // prettier-ignore
    const outline = [[0, 0], [5, -0.2], [10, 0], [10, 8], [0, 8]];
    expect(measured({ at: [4, -0.16] }, { outline }).place).toContain('4.00 m from the corner on your right');
    // prettier-ignore
    const holes = [[[2, 3], [3, 3.2], [9, 3.2], [9, 2], [2, 2]]];
    expect(measured({ at: [4, 3.2] }, { outline, holes }).place).toContain('2.01 m from its edge on your right');
  });

  test("a camera's aim is told from its wall, which also settles the side of a thin one", () => {
    const sensors = { camera: { fieldOfView: 60, verticalFieldOfView: 40 } };
    const { place, aim } = measured({ at: [8, 5], heading: 20, tilt: 25 }, FLOOR, { sensors });
    expect(place).toBe('As you face west: on the wall, 1.00 m from its edge on your left.');
    expect(aim).toEqual(['east (20.0°)', '20° left of straight out', '25.0° down']);
  });

  test('feet read as on a tape', () => {
    const read = [12.29, 2.999].map((feet) => tapeLength(feet, 'ft').replaceAll('\u00a0', ' '));
    expect(read).toEqual(['12 ft 3½ in', '3 ft 0 in']);
  });
});

describe('sheets', () => {
  test('each sensor is numbered on the sheet that the list names, and no two numbers overlap', () => {
    const huddle = Array.from({ length: 12 }, (_, i) => [50 + i / 100, 20]);
    const plan = planOf({ outline: box(0, 0, 120, 60) }, [...scattered(150, 120, 60), ...huddle]);
    const page = html(plan);
    const sheets = new Map(
      [...page.matchAll(/<title>Sheet (\w+)<\/title>([^]*?)<\/svg>/g)].map(([, name, svg]) => [
        name,
        [...svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*bold[^>]*>(\d+)</g)].map((tag) =>
          tag.slice(1).map(Number),
        ),
      ]),
    );
    const rows = [...words(plan).matchAll(/^(\d+)\|([A-Z]\d)\|/gm)];
    expect(rows.map(([, number]) => Number(number))).toEqual(plan.placement.map((_, i) => i + 1));
    for (const [, number, sheet] of rows) expect(sheets.get(sheet).map((tag) => tag[2])).toContain(Number(number));
    const visits = rows.map(([, , sheet]) => sheet).filter((sheet, i, all) => sheet !== all[i - 1]);
    expect(visits).toEqual([...sheets.keys()]);
    for (const tags of sheets.values()) {
      const hides = (a, b) => a !== b && Math.abs(a[0] - b[0]) < 12 && Math.abs(a[1] - b[1]) < 12;
      expect(tags.filter((a) => tags.some((b) => hides(a, b)))).toEqual([]);
    }
  });

  test('unused sites and sample pairs stay off', () => {
    const more = { ...SHOP, sites: [...SHOP.sites, { id: 'spare', at: [2, 2], height: 3 }] };
    expect(exported(more, 'svg').text).toBe(exported(SHOP, 'svg').text);
    expect(html(SHOP) + exported(SHOP, 'svg').text).not.toMatch(/>(Site|Pair)<\/text/);
  });

  test('the image is held once, and lies where the plan puts it on every drawing', () => {
    const image = new TextEncoder().encode('<?xml version="1.0"?><!-- <g> --><svg width="1.25in" height="80"/>');
    const floorplan = { ...SHOP.floorplan, image: { file: 'shop.svg', at: [-2, 0], scale: 0.1 } };
    const page = html({ ...SHOP, floorplan }, { image });
    expect(page.match(/data:image\/svg\+xml;base64/g)).toHaveLength(1);
    expect(page).toContain('width="120" height="80"');
    // The picture is as large as the floor, whose outline is the first path of each drawing.
    const uses = [
      ...page.matchAll(/d="M(\S+) \S+L(\S+) \S+L\S+ ([\d.]+)L.*\n.*\n<use .*?\((\S+) (\S+)\) scale\((\S+)\)/g),
    ];
    expect(uses).toHaveLength(2);
    for (const [left, right, top, x, y, scale] of uses.map((use) => use.slice(1).map(Number))) {
      expect([x, y, x + 120 * scale]).toEqual([left, top, right].map((value) => expect.closeTo(value, 1)));
    }
    const other = exported({ ...SHOP, floorplan }, 'html', { image: new TextEncoder().encode('a letter') });
    expect(other.text).not.toContain('base64');
    expect(other.notes).toEqual([expect.stringContaining('could not be read')]);
  });
});
