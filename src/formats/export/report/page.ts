// The report: one page that needs no other file, runs no script, and prints well.
import type { Verdict } from '../../../coverage/judge';
import { METRIC_NAMES, naturalMetrics } from '../../../drawing/heat/metrics';
import { renderSvg } from '../../../drawing/svg';
import { typicalHeight } from '../../../drawing/typical';
import { measuresPosition, type Scene } from '../../../plan/scene';
import { formatLength } from '../../../plan/words';
import { mountingSection, partsSection } from './lists';
import { markup, Markup, section, type Content } from './markup';
import { materialsSection } from './materials';
import { missedSection } from './missed';
import { ruleSection } from './rules';
import { STYLE } from './style';
import { summary } from './summary';

export interface Report {
  scene: Scene;
  verdict: Verdict;
  title: string;
  fileName: string;
  lowerBound?: number;
}

/** About the width of the page's text, so that the drawing's labels match it in size. */
const DRAWING_WIDTH = 800;

const ERROR_NOTE =
  ' Errors are predicted RMS figures with every sensor working. They leave out reflections, bias and bodies in the way.';

function heatSections(scene: Scene, verdict: Verdict): Content {
  if (verdict.sensors.length === 0) return undefined;
  const height = typicalHeight(scene.targets);
  const level = height > 0 && `, at a height of ${formatLength(height, scene.units)}`;
  const scope = scene.areas.length > 0 ? 'in the outlined areas, and at any marked targets' : 'at the targets';
  const note = markup`<p class="note">The colours span the whole floor${level}. The rule applies only ${scope}.</p>`;
  return naturalMetrics(scene).map((heat) => {
    const map = new Markup(renderSvg(scene, verdict, { width: DRAWING_WIDTH, heat, labels: false }));
    return section(`Heat map: ${METRIC_NAMES[heat].toLowerCase()}`, [note, map]);
  });
}

export function reportHtml({ scene, verdict, title, fileName, lowerBound }: Report): string {
  const sections = [
    section('Layout', new Markup(renderSvg(scene, verdict, { width: DRAWING_WIDTH }))),
    heatSections(scene, verdict),
    ruleSection(scene),
    materialsSection(scene),
    partsSection(scene),
    mountingSection(scene),
    missedSection(scene, verdict),
  ];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: sensor placement</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<header>
<p class="kind">Sensor placement</p>
<h1>${title}</h1>
${summary(scene, verdict, lowerBound)}
</header>
${sections}
<footer>Made by Sensorplan from ${fileName}. Angles are in plan view.${scene.types.some(measuresPosition) && ERROR_NOTE}</footer>
</main>
</body>
</html>
`.text;
}
