import { exportPlans } from '../../src/formats/export';

export const exported = (plan, format, rest = {}) =>
  exportPlans([{ plan, fileName: 'shop.sensorplan.json', ...rest }], format);

export const html = (plan, rest) => exported(plan, 'html', rest).text;

/** A page's words, with a bar between table cells. */
export const wordsOf = (page) =>
  page
    .replace(/<(svg|style)[^]*?<\/\1>/g, '')
    .replaceAll('</td>', '|')
    .replace(/<[^>]*>/g, '')
    .replaceAll('&#39;', "'")
    .replaceAll('\u00a0', ' ');

export const words = (plan, rest) => wordsOf(html(plan, rest));

/** A covered room with two types, heights, headings and one sensor that is already mounted. */
export const SHOP = {
  floorplan: {
    outline: [
      [-2, 0],
      [10, 0],
      [10, 8],
      [-2, 8],
    ],
  },
  sensors: { camera: { cost: 90, fieldOfView: 80 }, dome: { cost: 150.1 } },
  sites: [
    { id: 'west', at: [-1.5, 0.25], height: 3, cost: 40 },
    { id: 'east', at: [9.125, 0.5], height: 2.5, cost: 20 },
  ],
  targets: [{ id: 'till', at: [4, 5] }],
  coverage: { minAngle: 45 },
  placement: [
    { id: 'west', at: [-1.5, 0.25], height: 3, sensor: 'camera', heading: 30 },
    { id: 'east', at: [9.125, 0.5], height: 2.5, sensor: 'dome' },
    { id: 'old', at: [4, 7.5], sensor: 'dome', fixed: true },
  ],
};

/** A plain plan whose sensors have these ids. */
export function withIds(ids) {
  const placement = ids.map((id, i) => ({ id, at: [3 * i, -1] }));
  return { sites: placement, targets: [[1, 2]], coverage: { minAngle: 30 }, placement };
}
