// The report: one page that needs no other file, runs no script, and prints well.
import type { Verdict } from '../../../coverage/judge';
import { METRIC_NAMES, naturalMetric } from '../../../drawing/heat/metrics';
import { renderSvg } from '../../../drawing/svg';
import type { Scene } from '../../../plan/scene';
import { mountingSection, partsSection } from './lists';
import { markup, Markup, section } from './markup';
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

const HEAT_NOTE = markup`<p class="note">The colours span the whole floor. The rule applies only at the targets.</p>`;

export function reportHtml({ scene, verdict, title, fileName, lowerBound }: Report): string {
  const heat = naturalMetric(scene);
  const drawing = new Markup(renderSvg(scene, verdict, { width: DRAWING_WIDTH }));
  const heatMap =
    verdict.sensors.length > 0 && new Markup(renderSvg(scene, verdict, { width: DRAWING_WIDTH, heat, labels: false }));
  const sections = [
    section('Layout', drawing),
    heatMap && section(`Heat map: ${METRIC_NAMES[heat].toLowerCase()}`, [HEAT_NOTE, heatMap]),
    ruleSection(scene),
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
<footer>Made by Sensorplan from ${fileName}. Angles and errors are in plan view.</footer>
</main>
</body>
</html>
`.text;
}
