import { expect, test } from 'vitest';
import { ROOM, soon, useRoom } from './room.mjs';

const room = useRoom();

const A = { id: 'A', at: [1, 1] };
const B = { id: 'B', at: [9, 1] };
const C = { id: 'C', at: [1, 7] };

/** The red, green, blue and alpha of a row of pixels, in the picture (canvas 0) or in what lies over it (canvas 1). */
async function coloursAt(canvas, point, width = 1) {
  const read = (element, [x, y, count]) => {
    const { left, top } = element.getBoundingClientRect();
    const copy = new OffscreenCanvas(count, 1).getContext('2d');
    copy.drawImage(element, Math.round(left - x), Math.round(top - y));
    return [...copy.getImageData(0, 0, count, 1).data];
  };
  return room.page
    .locator('#stage canvas')
    .nth(canvas)
    .evaluate(read, [...(await room.pixelOf(point)), width]);
}

/** The row is long enough to meet a line of hatching. */
const isOverlaid = (point) => soon(async () => (await coloursAt(1, point, 10)).some(Boolean));
const savedState = () => room.page.evaluate(() => JSON.parse(sessionStorage.state));

test('the summary gives sensors, cost, bound, share covered and worst angle', async () => {
  await room.open();
  await room.host.type(ROOM, { lowerBound: 2 });
  await room.text('#summary').toBe('2 sensors 2 cost 2 lower bound 50% covered 73.7° worst angle ');
});

test('a sensor on no site may beat the bound, so the summary does not call its layout optimal', async () => {
  const covering = (at) => ROOM.replace('[5, 1.4]', '[5, 5]').replace('\n    [9, 1]', `\n    ${at}`);
  await room.open();
  await room.host.type(covering('[9, 1]'), { lowerBound: 2 });
  await room.text('#summary').toContain('2 bound: optimal 100% covered');
  await room.host.type(covering('[9, 2]'), { lowerBound: 2 });
  await room.text('#summary').toContain('2 lower bound 100% covered');
});

test('a layout that meets the bound is not called optimal while a target is uncoverable', async () => {
  await room.open();
  await room.host.type(ROOM.replace('[5, 1.4]', '[500, 500]'), { lowerBound: 2 });
  await room.text('#summary').toContain('2 lower bound 50% covered');
});

test('the heat map is blue where the rule is met and orange where it is not, and its legend marks the rule', async () => {
  await room.open();
  await room.host.heatDone();
  await room.host.settle();
  const [good, bad] = [await coloursAt(0, [4.5, 5.5]), await coloursAt(0, [4, 1.2])];
  expect(good[2]).toBeGreaterThan(good[0] + 40);
  expect(bad[0]).toBeGreaterThan(bad[2] + 40);
  await room.page.getByRole('img', { name: 'Best angle, rule ≥ 45°' }).waitFor();

  await room.page.getByRole('combobox', { name: 'Heat map' }).click();
  expect(await room.page.getByRole('option').allTextContents()).not.toContain('Horizontal error');
  await room.page.getByRole('option', { name: 'Sensors in sight' }).click();
  await room.page.getByRole('img', { name: 'Sensors in sight, rule ≥ 2' }).waitFor();
  await room.point([3, 3]);
  await room.text('#position').toMatch(/· 2$/);
});

test('the heat map fades off the areas, and not where two of them overlap', async () => {
  const area = (left) => `{ "area": { "within": [[${left}, 3], [6, 3], [6, 6.5], [${left}, 6.5]] } }`;
  await room.open(ROOM.replace('[5, 1.4]', `${area(2)}, ${area(3)}`));
  await room.host.heatDone();
  await room.host.settle();
  const [inside, outside] = [await coloursAt(0, [4.5, 5.5]), await coloursAt(0, [4, 1.2])];
  expect(inside[2]).toBeGreaterThan(inside[0] + 40);
  expect(outside[0]).toBeLessThan(outside[2] + 30);
});

test('pointing at an uncovered target gives the reason and hatches the double wedge', async () => {
  await room.open();
  await room.point([5, 1.4]);
  await room.text('#hover').toMatch(/uncovered.*169° apart.*hatched area, which holds 2 free sites/);
  await isOverlaid([4.5, 5]).toBe(true);
  await isOverlaid([5.2, 0.4]).toBe(true);
  await isOverlaid([8, 2.5]).toBe(false);
});

test('pointing at a sensor lights what it sees, and two light the region that they cover', async () => {
  await room.open();
  await room.point([9, 1]);
  await room.text('#hover').toContain('It serves 2 targets. 1 depends on it.');
  await isOverlaid([8, 7]).toBe(true);
  await isOverlaid([4, 1.8]).toBe(false);

  await room.click([9, 1]);
  await room.holding('Shift', () => room.click([1, 1]));
  await room.text('#selection').toContain('good pair for 1 target');
  await isOverlaid([4, 1.8]).toBe(true);
  await isOverlaid([4, 5.5]).toBe(false);
});

test("a click reveals the entry, and the text's cursor highlights it", async () => {
  await room.open();
  await room.click([1, 7], [9, 1], [8, 6]);
  const revealed = room.host.posted.filter(({ type }) => type === 'reveal').map(({ path }) => path.join('.'));
  expect(revealed).toEqual(['sites.2', 'placement.1', 'floorplan.walls.1']);
  await room.press('Escape');
  await isOverlaid([3, 8]).toBe(false);
  await room.host.post({ type: 'cursor', path: ['floorplan', 'outline', 1, 0] });
  await isOverlaid([3, 8]).toBe(true);
});

test('while the text is invalid the last good drawing stays, and the page says so', async () => {
  await room.open();
  await room.host.type(ROOM.replace('minAngle', 'minangle'));
  await room.text('#notice').toMatch(/last good drawing\. Line 17: Unknown key/);
  await room.text('#summary').toContain('2 sensors');
  await room.host.type(ROOM);
  await room.page.locator('#notice').waitFor({ state: 'hidden' });
});

test("a solve's best layout shows live, and refine's rounds can be stepped through", async () => {
  await room.open();
  const best = { placement: [A, B, C], cost: 3 };
  await room.host.post({ type: 'progress', progress: { stage: 'Searching', seconds: 1, best, lowerBound: 2 } });
  await room.text('#summary').toContain('3 sensors 3 cost 2 lower bound 100% covered');
  await room.host.post({ type: 'progress' });

  const round = (angle, placement) => ({ angle, added: 1, dropped: 0, placement });
  await room.host.type(ROOM, { rounds: [round(0, [A]), round(22.5, [A, B])] });
  await room.text('#rounds').toContain('Round 1 of 1: at least 22.5° with 2 sensors');
  await room.button('Previous round').click();
  await room.text('#rounds').toContain('Seed: 1 sensor');
  await room.text('#summary').toContain('1 sensor 1 cost');
  await room.button('Next round').click();
  await room.text('#summary').toContain('2 sensors');
});

test('the trade-off shows the layout pointed at, and a click adopts it', async () => {
  await room.open();
  const points = [
    { cost: 2, sensors: 2, covered: 1, share: 0.5, placement: [A, B] },
    { cost: 3, sensors: 3, covered: 2, share: 1, placement: [A, B, C] },
  ];
  await room.host.post({ type: 'tradeOff', tradeOff: { points, totalTargets: 2 } });
  await room.text('#trade-off').toContain('The last 50% costs 1 sensor.');
  const dearer = room.button('3 sensors: 100% covered');
  await dearer.hover();
  await room.text('#summary').toContain('3 sensors');
  await dearer.click();
  await room.host.settle();
  expect(room.host.posted.at(-1)).toEqual({ type: 'adopt', point: 1 });
});

test('pan, zoom and layers survive an edit and a reload', async () => {
  await room.open();
  await room.drag([3, 3], [4, 3]);
  await room.page.mouse.wheel(0, -200);
  await room.button('Layers').click();
  await room.page.getByRole('checkbox', { name: 'Pairs' }).click();
  await soon(async () => (await savedState()).camera?.scale).toBeGreaterThan(60);
  const position = async () => {
    await room.page.mouse.move(300, 300);
    await room.host.settle();
    return (await room.page.locator('#position').textContent()).split('·')[0].trim();
  };
  const before = await position();
  await room.host.type(ROOM.replace('[10, 0], [10, 8]', '[20, 0], [20, 8]'));
  expect(await position()).toBe(before);
  await room.page.reload();
  await room.host.settle();
  expect(await position()).toBe(before);
  expect((await savedState()).layers.pairs).toBe(false);
});

test('markup in a name, an id or a type shows as text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await room.open(
    ROOM.replaceAll('"A"', JSON.stringify(markup)).replace(
      '{',
      `{ "name": "${markup}", "sensors": { "${markup}": {}, "<b>": {} },`,
    ),
  );
  await room.click([1, 1]);
  await room.text('#selection').toContain(`Sensor ${markup}`);
  await room.text('#name').toBe(markup);
  expect(await room.page.locator('img').count()).toBe(0);
});

test.each([
  ['vscode-light', true],
  ['vscode-dark', false],
  ['vscode-high-contrast', false],
  ['vscode-high-contrast vscode-high-contrast-light', true],
])('under %s the walls stand out from the page', async (theme, darkWalls) => {
  await room.open(ROOM, { theme });
  expect((await coloursAt(0, [3, 0]))[1] < 128).toBe(darkWalls);
});

test('in a narrow panel every control is in reach and the plan fits', async () => {
  await room.open(ROOM, { width: 260, height: 600, saved: {} });
  const rights = await room.page
    .locator('vscode-button:visible, vscode-dropdown')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(Math.max(...rights)).toBeLessThanOrEqual(260);
  const { y, height } = await room.page.locator('#stage').boundingBox();
  await room.page.mouse.move(20, y + height / 2);
  await room.text('#position').toMatch(/^\(-0\.\d+, (4|3\.9|4\.0)/);
});
