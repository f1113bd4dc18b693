import { describeCoverage } from '../../diagnostics/coverage-words';
import { sceneProblems } from '../../diagnostics/diagnose';
import { judge, type Verdict } from '../../coverage/judge';
import { renderSvg } from '../../drawing/svg';
import { buildScene } from '../../plan/build-scene';
import { firstError, Refusal } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { formatNumber, plural } from '../../plan/words';
import { mountingCsv } from './csv';
import { sensorsDxf } from './dxf';
import { floorShapes } from './floor-shapes';
import { stemOf, type Exported, type ExportFormat, type ExportRequest } from './formats';
import { sensorsGeoJson } from './geojson';
import { reportHtml } from './report/page';

/** In pixels. It grows with the sensors, so that there is room to name them. */
const sheetWidth = ({ placement }: Scene): number =>
  Math.min(10_000, Math.max(1200, Math.round(220 * Math.sqrt(placement.length))));

function notesOn({ plan, placement, units }: Scene, verdict: Verdict, format: ExportFormat): string[] {
  const { counts } = verdict;
  const missed = counts.total - counts.covered;
  const notes = [];
  if (placement.length === 0) notes.push('The plan has no placement yet, so this holds no sensors. Solve it first.');
  else if (missed > 0 && verdict.area) notes.push(`${describeCoverage(counts, verdict, units)}.`);
  else if (missed > 0) notes.push(`The placement misses ${formatNumber(missed)} of ${plural(counts.total, 'target')}.`);
  if (format === 'geojson' && !plan.source?.origin) {
    notes.push(
      'The plan has no "source.origin", so the coordinates are its drawing\'s own, not longitude and latitude.',
    );
  }
  return notes;
}

/** Exports a plan that `readPlan` accepted. Throws a `Refusal` past a limit, or if its generators leave no target. */
export function exportPlan({ plan, format, fileName, lowerBound }: ExportRequest): Exported {
  const scene = buildScene(plan);
  const error = firstError(sceneProblems(scene));
  if (error) throw Refusal.of(error);
  const verdict = judge(scene);
  const title = plan.name || stemOf(fileName);
  const writers: Record<ExportFormat, () => string> = {
    html: () => reportHtml({ scene, verdict, title, fileName, lowerBound }),
    csv: () => mountingCsv(scene),
    svg: () => renderSvg(scene, verdict, { title, width: sheetWidth(scene) }),
    dxf: () => sensorsDxf(scene, floorShapes(scene, verdict)),
    geojson: () => sensorsGeoJson(scene, floorShapes(scene, verdict)),
  };
  return { text: writers[format](), targets: verdict.counts, notes: notesOn(scene, verdict, format) };
}
