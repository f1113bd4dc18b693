import type { Box } from '../../geometry/point';
import { formatNumber } from '../../plan/words';

export interface Size {
  width: number;
  height: number;
}

export const sizeOf = (box?: Box): Size => ({
  width: box ? box.maxX - box.minX : 0,
  height: box ? box.maxY - box.minY : 0,
});

export function formatSize({ width, height }: Size, metresPerUnit = 1): string {
  const decimals = Math.max(width, height) * metresPerUnit < 1 ? 4 : 2;
  return `${formatNumber(width * metresPerUnit, decimals)} × ${formatNumber(height * metresPerUnit, decimals)} m`;
}
