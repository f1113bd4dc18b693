import { expect, test } from 'vitest';
import { roomPicture } from './picture.mjs';
import { ROOM, soon, useRoom } from './room.mjs';

const room = useRoom();

const BARE = `{
  // the floor
  "floorplan": {
    "outline": [[0, 0], [10, 0], [10, 8], [0, 8]],
    "holes": [{ "points": [[2, 2], [4, 2], [4, 3], [2, 3]], "height": 1 }], // a desk
    "walls": [[[7, 8], [7, 6]], [[7, 6], [9, 6]]]
  },
  "sites": [],
  "targets": [],
  "coverage": { "minAngle": 45 }
}`;

const field = (name) => room.page.getByRole('textbox', { name, exact: true });
const actions = () => room.host.posted.flatMap(({ action }) => action ?? []);

async function fill(name, text) {
  await field(name).fill(text);
  await room.press('Enter');
}

test('a plan with no catalogue and no placement is led through the set-up to Solve', async () => {
  await room.open(BARE, { saved: {} });
  await room.page.getByRole('radio', { name: 'UWB by TDoA' }).click();
  await room.host.settle();
  expect(room.host.version).toBe(2);
  await fill('Locate to within', '50 cm');
  await fill('Price', '199');
  await fill('Budget', 'lots');
  await room.text('#setup').toContain('Type a number from 0.');
  await fill('Budget', '1500');
  await room.page.getByRole('checkbox', { name: 'On the ceiling' }).click();
  await room.host.settle();
  await fill('Mounting height', '3');
  await room.page.getByRole('combobox', { name: 'Inner walls and obstacles' }).click();
  await room.page.getByRole('option', { name: 'brick' }).click();
  await room.host.settle();
  await fill('Client', 'Mill & Co');
  expect(room.host.version).toBe(9);
  expect(room.plan()).toMatchObject({
    floorplan: { material: 'brick' },
    sensors: { anchor: { cost: 199, arrivalError: 0.1 } },
    sites: [{ alongWalls: {}, height: 3 }, { grid: {}, height: 3 }], // prettier-ignore
    targets: [{ area: {}, height: 1.2 }],
    coverage: { accuracy: { horizontal: 0.5 } },
    solver: { budget: 1500 },
    report: { client: 'Mill & Co' },
  });
  expect(room.host.text).toContain('// a desk');
  await room.text('#summary').toContain('1,500 budget');

  // The fields follow the text, and write nothing back.
  const typed = room.host.text.replace('199', '210').replace('"material": "brick"', '"material": "wood"').replace('"brick"', '"wood"'); // prettier-ignore
  await room.host.type(typed);
  await soon(() => field('Price').inputValue()).toBe('210');
  await room.page.locator('#setup').getByRole('button', { name: 'Solve' }).click();
  await room.host.settle();
  expect([room.host.text, actions()]).toEqual([typed, ['solve']]);
  expect(await room.page.locator('#setup').isHidden()).toBe(true);
});

test('a plan with a placement opens without the set-up, and its figures say when they are stale', async () => {
  await room.open(ROOM, { saved: {} });
  expect(await room.page.locator('#setup').isHidden()).toBe(true);
  const stale = () => soon(() => room.page.locator('#summary').getAttribute('data-stale'));
  await room.host.post({ type: 'edited' });
  await stale().toBe('Checking…');
  await room.host.type('{');
  await stale().toBe('Out of date');
  await room.host.type(ROOM);
  await stale().toBe('');

  await room.button('Export').click();
  await room.host.post({ type: 'progress', progress: { stage: 'Searching', seconds: 1, lowerBound: null } });
  await room.button('Stop').click();
  await soon(actions).toEqual(['export', 'stop']);
});

test('a wall is dragged whole by its edge, and an obstacle by its inside', async () => {
  await room.open(BARE);
  const { walls } = (await room.gesture(() => room.drag([7, 7.4], [5, 7.42]))).floorplan;
  expect(walls).toEqual([[[5, 8], [5, 6]], [[7, 6], [9, 6]]]); // prettier-ignore
  const { holes } = (await room.gesture(() => room.drag([2.6, 2.5], [3.6, 4.5]))).floorplan;
  expect(holes).toEqual([{ points: [[3, 4], [5, 4], [5, 5], [3, 5]], height: 1 }]); // prettier-ignore
});

test('the trade-off marks the budget', async () => {
  await room.open(ROOM.replace('"coverage"', '"solver": { "budget": 2 }, "coverage"'));
  const points = [2, 3].map((cost) => ({ cost, sensors: cost, covered: cost - 1, share: cost / 3, placement: [] }));
  await room.host.post({ type: 'tradeOff', tradeOff: { points, totalTargets: 2 } });
  await room.text('text.budget').toBe('budget 2');
  const x = await room.page.locator('.layout circle').first().getAttribute('cx');
  expect(await room.page.locator('path.budget').getAttribute('d')).toContain(`M${x} `);
});

test('in a dark theme, a wall stands out from a white picture', async () => {
  const text = BARE.replace('"outline"', '"image": { "file": "a.png", "scale": 0.025 }, "outline"');
  await room.open(text, { theme: 'vscode-dark' });
  await room.host.post({ type: 'image', bytes: roomPicture() });
  const stage = await room.page.locator('#stage').boundingBox();
  async function greenAt(point) {
    const [x, y] = await room.pixelOf(point);
    const read = (canvas, at) => canvas.getContext('2d').getImageData(...at, 1, 1).data[1];
    return room.page.locator('#stage canvas').first().evaluate(read, [x - stage.x, y - stage.y]); // prettier-ignore
  }
  // The picture's own line is there to trace, and its paper is dark.
  await soon(async () => (await greenAt([1.2, 4])) - (await greenAt([5, 4]))).toBeGreaterThan(40);
  expect((await greenAt([7, 7])) - (await greenAt([1.2, 4]))).toBeGreaterThan(60);
});
