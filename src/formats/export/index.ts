import { describeCoverage } from '../../diagnostics/coverage-words';
import { formatNumber, plural } from '../../plan/words';
import { imageSize } from '../image-size';
import { mountingCsv } from './csv';
import { sensorsDxf } from './dxf';
import { floorShapes } from './floor-shapes';
import type { Exported, ExportFormat, PlanToExport } from './formats';
import { sensorsGeoJson } from './geojson';
import { overBudget } from './report/money';
import { reportHtml } from './report/page';
import { drawingSvg } from './sheets/overview';
import { storeyOf, type Storey } from './storey';

function notesOn({ scene, verdict, image }: Storey, format: ExportFormat): string[] {
  const { plan, placement, units } = scene;
  const { counts } = verdict;
  const missed = counts.total - counts.covered;
  const notes = [];
  if (placement.length === 0) notes.push('The plan has no placement yet, so this holds no sensors. Solve it first.');
  else if (missed > 0 && verdict.area) notes.push(`${describeCoverage(counts, verdict, units)}.`);
  else if (missed > 0) notes.push(`The placement misses ${formatNumber(missed)} of ${plural(counts.total, 'target')}.`);
  notes.push(overBudget(scene, plan.report?.currency));
  if (format === 'geojson' && !plan.source?.origin) {
    notes.push(
      'The plan has no "source.origin", so the coordinates are its drawing\'s own, not longitude and latitude.',
    );
  }
  if (image && !imageSize(image)) {
    notes.push(`The image "${plan.floorplan?.image?.file}" could not be read as a picture, so it is left out.`);
  }
  return notes.filter((note) => note !== undefined);
}

const WRITERS: Record<ExportFormat, (storeys: Storey[]) => string> = {
  html: reportHtml,
  csv: ([{ scene }]) => mountingCsv(scene),
  svg: ([{ scene, verdict, title }]) => drawingSvg(scene, verdict, title),
  dxf: ([{ scene, verdict }]) => sensorsDxf(scene, floorShapes(scene, verdict)),
  geojson: ([{ scene, verdict }]) => sensorsGeoJson(scene, floorShapes(scene, verdict)),
};

/** For storeys that `whyNotTogether` accepts. */
export function exportStoreys(storeys: Storey[], format: ExportFormat): Exported {
  const notes = storeys.flatMap((storey) =>
    notesOn(storey, format).map((note) => (storeys.length > 1 ? `${storey.fileName}: ${note}` : note)),
  );
  return { text: WRITERS[format](storeys), notes };
}

export const exportPlans = (plans: PlanToExport[], format: ExportFormat): Exported =>
  exportStoreys(plans.map(storeyOf), format);
