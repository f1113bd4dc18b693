import type { ReportDetails } from '../../../plan/format';
import type { Storey } from '../storey';
import { markup, type Content } from './markup';

const TITLES: Record<keyof ReportDetails, string> = {
  project: 'Project',
  client: 'Client',
  author: 'Author',
  date: 'Date',
  currency: 'Prices in',
};
const KEYS = Object.keys(TITLES) as (keyof ReportDetails)[];

/** Each from the first plan that gives it. */
export const detailsOf = (storeys: Storey[]): ReportDetails =>
  Object.fromEntries(KEYS.map((key) => [key, storeys.map(({ plan }) => plan.report?.[key]).find(Boolean)]));

export function titleBlock(details: ReportDetails): Content {
  const cells = KEYS.filter((key) => details[key]).map(
    (key) => markup`<div><dt>${TITLES[key]}</dt><dd>${details[key]}</dd></div>`,
  );
  return cells.length > 0 && markup`<dl class="title-block">${cells}</dl>`;
}
