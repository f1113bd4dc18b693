// What the walls and holes are made of, and what the plan assumes of each material.
import { describeMaterial } from '../../../plan/materials';
import type { Scene } from '../../../plan/scene';
import { formatNumber } from '../../../plan/words';
import { markup, section, table, type Column, type Content } from './markup';

const COLUMNS: Column[] = [
  { title: 'Material' },
  { title: 'Walls and holes', kind: 'number' },
  { title: 'What is assumed' },
];

export function materialsSection({ floor, materials, units }: Scene): Content {
  const rows = [...materials].flatMap(([name, material]) => {
    const count = floor.obstacles.filter((obstacle) => obstacle.material === name).length;
    return count > 0 ? [[name, formatNumber(count), describeMaterial(material, units)]] : [];
  });
  const note = markup`<p class="note">The outline, and anything with no material, blocks every sensor.</p>`;
  return rows.length > 0 && section('Materials', [table(COLUMNS, rows), note]);
}
