import { describe, expect, test } from 'vitest';
import { roomPicture } from './picture.mjs';
import { ROOM, useRoom } from './room.mjs';

const room = useRoom();

const withGrid = ROOM.replace('{ "id": "desk", "at": [5, 4] }', '{ "grid": { "spacing": 2 } }');
const CAMERAS = `{
  "sensors": { "wide": { "fieldOfView": 90 }, "dome": { "cost": 3 } },
  "sites": [{ "id": "A", "at": [1, 1], "height": 3 }, { "id": "B", "at": [9, 1], "height": 2 }],
  "targets": [[9, 5]],
  "coverage": { "minAngle": 30 },
  "placement": [{ "id": "A", "at": [1, 1], "sensor": "wide", "heading": 0 }] // aimed by hand
}`;

describe('sensors', () => {
  test('a dragged sensor snaps to the nearest free site, and with Alt goes where it is dropped', async () => {
    await room.open();
    const snapped = await room.gesture(() => room.drag([1, 1], [1.6, 6.2]));
    expect(snapped.placement).toEqual([{ id: 'C', at: [1, 7] }, [9, 1]]);
    const free = await room.gesture(() => room.holding('Alt', () => room.drag([9, 1], [8.3, 3.1])));
    expect(free.placement[1][0]).toBeCloseTo(8.3, 1);
    expect(free.placement[1][1]).toBeCloseTo(3.1, 1);
  });

  test('the heat map and the summary follow a drag, and Escape abandons it', async () => {
    await room.open();
    await room.text('#summary').toContain('50% covered');
    await room.drag([9, 1], [1.4, 6.6], async () => {
      await room.text('#summary').toContain('100% covered');
      // From (1.4, 6.6), sites A and C lie 49° apart as lines. A and B were 58° apart.
      await room.text('#position').toMatch(/· (4[7-9]|5[01])(\.\d)?°/);
      await room.press('Escape');
    });
    await room.text('#summary').toContain('50% covered');
    expect(room.host.text).toBe(ROOM);
  });

  test('a sensor is added, pinned and deleted', async () => {
    await room.open();
    await room.button('Add a sensor').click();
    expect((await room.gesture(() => room.click([4.5, 6]))).placement[2]).toEqual({ id: 'S4', at: [5, 7] });
    await room.press('v');
    await room.click([9, 1]);
    expect((await room.gesture(() => room.button('Pin').click())).placement[1]).toEqual({ at: [9, 1], fixed: true });
    await room.click([9, 1]);
    expect((await room.gesture(() => room.press('Delete'))).placement).toEqual([{ id: 'A', at: [1, 1] }]);
  });

  test('a camera is turned by its handle or by keys, changes type, and takes the height of a new site', async () => {
    await room.open(CAMERAS);
    await room.click([1, 1]);
    expect((await room.gesture(() => room.drag([1.92, 1], [3, 3]))).placement[0].heading).toBe(45);
    expect((await room.gesture(() => room.press(']'))).placement[0].heading).toBe(355);
    const retyped = await room.gesture(async () => {
      await room.page.getByRole('combobox', { name: 'Sensor type' }).click();
      await room.page.getByRole('option', { name: 'dome' }).click();
    });
    expect(retyped.placement).toEqual([{ id: 'A', at: [1, 1], sensor: 'dome' }]);
    const moved = await room.gesture(() => room.drag([1, 1], [8, 1]));
    expect(moved.placement).toEqual([{ id: 'B', at: [9, 1], sensor: 'wide', heading: 0, height: 2 }]);
    await room.press('s');
    expect((await room.gesture(() => room.click([8, 1]))).placement[1]).toMatchObject({ id: 'B', heading: 90 });
  });
});

describe('sites and targets', () => {
  test.each([
    ['sites', 'i', [5, 7], 3],
    ['targets', 't', [5, 4], 0],
  ])('%s are moved, deleted and added on the grid', async (list, key, at, index) => {
    await room.open();
    const moved = (await room.gesture(() => room.drag(at, [3.03, 5.17])))[list][index];
    expect(Array.isArray(moved) ? moved : moved.at).toEqual([3, 5.2]);
    await room.click(at);
    expect((await room.gesture(() => room.press('Delete')))[list]).toEqual(room.plan()[list].toSpliced(index, 1));
    await room.press(key);
    expect((await room.gesture(() => room.click([2.43, 2.97])))[list].at(-1)).toEqual([2.4, 3]);
  });

  test('deleting a generated target excludes just that one, unless all are asked for', async () => {
    await room.open(withGrid);
    await room.click([3, 3]);
    const { exclude } = (await room.gesture(() => room.press('Delete'))).targets[0];
    expect(exclude).toEqual([[[2.95, 2.95], [3.05, 2.95], [3.05, 3.05], [2.95, 3.05]]]); // prettier-ignore
    await room.click([3, 3]);
    const all = await room.gesture(() => room.page.getByRole('button', { name: /Delete all \d+/ }).click());
    expect(all.targets).toEqual([[5, 1.4]]);
  });

  test('several things are deleted in one step', async () => {
    await room.open();
    await room.click([1, 7]);
    await room.holding('Shift', () => room.click([5, 7], [5, 4]));
    const plan = await room.gesture(() => room.press('Delete'));
    expect(plan.sites.map(({ id }) => id)).toEqual(['A', 'B']);
    expect(plan.targets).toEqual([[5, 1.4]]);
  });
});

// prettier-ignore
describe('shapes', () => {
  test('a wall is drawn corner by corner, snapping to corners, edges and the grid, with its length shown', async () => {
    await room.open();
    await room.press('w');
    const plan = await room.gesture(async () => {
      await room.click([7.1, 5.9]);
      await room.point([7.04, 3.03]);
      await room.text('#position').toBe('(7, 3) m · 3 m');
      await room.click([7.04, 3.03], [4, 4]);
      await room.press('Backspace');
      await room.click([9.93, 3]);
      await room.press('Enter');
    });
    expect(plan.floorplan.walls[2]).toEqual([[7, 6], [7, 3], [10, 3]]);
  });

  test('a hole, the outline, a target area and an exclusion are drawn', async () => {
    await room.open(withGrid);
    const rectangle = [[2, 2], [4, 2], [4, 5], [2, 5]];
    await room.press('h');
    expect((await room.gesture(() => room.drag([4, 5], [2, 2]))).floorplan.holes).toEqual([rectangle]);
    await room.press('o');
    const outline = [[-1, -1], [12, -1], [5, 9]];
    expect((await room.gesture(() => room.click(...outline, outline[0]))).floorplan.outline).toEqual(outline);
    await room.press('a');
    expect((await room.gesture(() => room.drag([2, 2], [4, 5]))).targets[2]).toEqual({ area: { within: rectangle } });
    await room.press('x');
    expect((await room.gesture(() => room.drag([2, 2], [4, 5]))).targets[0].exclude).toEqual([rectangle]);
    expect((await room.gesture(() => room.button('Add sites along the walls').click())).sites[4]).toEqual({ alongWalls: { spacing: 1 } });
  });

  test('corners are moved with those joined to them, added and deleted', async () => {
    await room.open();
    const joined = await room.gesture(() => room.drag([7, 6], [6, 5]));
    expect(joined.floorplan.walls).toEqual([[[7, 8], [6, 5]], [[6, 5], [9, 6]]]);
    await room.click([3, 0]);
    const added = await room.gesture(() => room.drag([10, 4], [11, 4]));
    expect(added.floorplan.outline).toEqual([[0, 0], [10, 0], [11, 4], [10, 8], [0, 8]]);
    const last = await room.gesture(() => room.drag([0, 4], [-1, 4]));
    expect(last.floorplan.outline.at(-1)).toEqual([-1, 4]);
    await room.click([10, 8]);
    expect((await room.gesture(() => room.press('Delete'))).floorplan.outline).toEqual([[0, 0], [10, 0], [0, 8]]);
    await room.click([8, 6]);
    expect((await room.gesture(() => room.press('Delete'))).floorplan.walls).toEqual([[[7, 8], [7, 6]]]);
  });

  test('a ring that would cross itself is not written', async () => {
    await room.open();
    await room.drag([10, 0], [-2, 4]);
    await room.text('#notice').toBe('That shape would cross itself.');
    expect(room.host.text).toBe(ROOM);
  });
});

describe('tracing', () => {
  test('an SVG is shown where the plan puts it, and runs nothing', async () => {
    await room.open(
      ROOM.replace('"walls"', '"image": { "file": "a.svg", "at": [-3, 3], "scale": 0.1, "opacity": 1 },\n"walls"'),
    );
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><script>console.error('ran')</script>
      <rect width="20" height="10" fill="#f00"/></svg>`;
    await room.host.post({ type: 'image', bytes: new TextEncoder().encode(svg), svg: { width: 20, height: 20 } });
    // The upper half is red, and [-2, 4.5] is 350 pixels left of the middle and 25 above it.
    const read = (canvas) => [
      ...canvas.getContext('2d').getImageData(canvas.width / 2 - 350, canvas.height / 2 - 25, 1, 1).data,
    ];
    await expect
      .poll(() => room.page.locator('#stage canvas').first().evaluate(read), { timeout: 20_000 })
      .toEqual([255, 0, 0, 255]);
    await room.host.post({ type: 'imported', summary: 'Trace the walls.', notes: [], toTrace: true });
    await room.page.locator('vscode-button[aria-pressed=true][aria-label*="wall" i]').waitFor();
  });

  test('two clicks and a distance set the scale, and a drag sets the position', async () => {
    await room.open(ROOM.replace('"walls"', '"image": { "file": "room.png" },\n"walls"'));
    await room.host.post({ type: 'image', bytes: roomPicture() });
    await room.button('Move the image').click();
    const { at } = (await room.gesture(() => room.drag([1, 1], [0.05, 0.05]))).floorplan.image;
    expect(at).toEqual([-1, -1].map((value) => expect.closeTo(value, 1)));

    await room.button("Set the image's scale").click();
    await room.click([1, 1], [7, 1]);
    const field = room.page.getByRole('textbox', { name: 'Distance in m' });
    await field.fill('1,500');
    await field.press('Enter');
    await room.text('#ruler').toContain('Type a length above 0');
    await field.fill('12');
    // The two points were 300 of the image's pixels apart.
    expect((await room.gesture(() => field.press('Enter'))).floorplan.image.scale).toBeCloseTo(0.04, 4);
  });
});

describe('from the keyboard', () => {
  const times = (count, key) => Array(count).fill(key);

  test('a sensor is found, carried and pinned, and a wall is drawn', async () => {
    await room.open();
    const moved = await room.gesture(() => room.press('n', 'Space', ...times(20, 'ArrowUp'), 'Space'));
    expect(moved.placement[0]).toEqual({ id: 'C', at: [1, 7] });
    expect((await room.gesture(() => room.press('n', 'Enter', 'p'))).placement[1].fixed).toBe(true);
    const walled = await room.gesture(() => room.press('w', 'Enter', ...times(5, 'ArrowUp'), 'Enter', 'Enter'));
    expect(walled.floorplan.walls[2]).toEqual([[9, 1], [9, 2]]); // prettier-ignore
  });
});

describe('when the text moves on', () => {
  test('a drag begun before an edit of the text is dropped', async () => {
    await room.open();
    const typed = ROOM.replace('"placement": [', '"placement": [[5, 7],');
    await room.drag([9, 1], [1, 7], () => room.host.type(typed));
    expect(room.host.posted.at(-1).type).toBe('gesture');
    expect(room.host.text).toBe(typed);
  });

  test('nothing is edited while the text has an error', async () => {
    await room.open();
    await room.host.type(`${ROOM}}`);
    await room.press('t');
    await room.click([2, 2]);
    expect(room.host.posted.map(({ type }) => type)).not.toContain('gesture');
  });
});
