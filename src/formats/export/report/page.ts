// The report: one file that needs no other, runs no script, and prints well.
import { METRIC_NAMES, naturalMetrics } from '../../../drawing/heat/metrics';
import { renderSvg } from '../../../drawing/svg';
import { typicalHeight } from '../../../drawing/typical';
import { measuresPosition } from '../../../plan/scene';
import { formatLength, formatList } from '../../../plan/words';
import { hasPrices } from '../../../solvers/summary';
import { mountingList } from '../mounting';
import { finishedLayers, paintSheetKey } from '../sheets/overview';
import { tilesOf } from '../sheets/tiles';
import { underlayOf } from '../sheets/underlay';
import type { Storey } from '../storey';
import { measure } from '../tape/measure';
import { mountingSection, sheetSections } from './installing';
import { markup, Markup, section, type Content } from './markup';
import { materialsSection } from './materials';
import { missedSection } from './missed';
import { partsSection } from './parts';
import { ruleSection } from './rules';
import { pageFoot, STYLE } from './style';
import { buildingSummary, summary } from './summary';
import { detailsOf, titleBlock } from './title-block';

/** About the width of the page's text, so that the drawing's labels match it in size. */
const DRAWING_WIDTH = 800;

const ERROR_NOTE =
  ' Errors are predicted RMS figures with every sensor working. They leave out reflections, bias and bodies in the way.';

function heatSections({ scene, verdict }: Storey): Content {
  if (verdict.sensors.length === 0) return undefined;
  const height = typicalHeight(scene.targets);
  const level = height > 0 && `, at a height of ${formatLength(height, scene.units)}`;
  const scope = scene.areas.length > 0 ? 'in the outlined areas, and at any marked targets' : 'at the targets';
  const note = markup`<p class="note">The colours span the whole floor${level}. The rule applies only ${scope}.</p>`;
  const layers = { ...finishedLayers(scene), labels: false };
  return naturalMetrics(scene).map((heat) => {
    const map = new Markup(renderSvg(scene, verdict, { width: DRAWING_WIDTH, heat, layers }));
    return section(`Heat map: ${METRIC_NAMES[heat].toLowerCase()}`, [note, map]);
  });
}

/** A storey's sections for the customer, and those for the installer, whose titles end in `suffix`. */
function sectionsOf(storey: Storey, index: number, suffix: string): { design: Content; installing: Content } {
  const { scene, verdict, image } = storey;
  const list = mountingList(scene);
  const tiles = tilesOf(scene, list);
  const underlay = underlayOf(scene, image, `picture-${index}`);
  const measurements = new Map(list.map((sensor) => [sensor, measure(scene.floor, sensor)]));
  const content = { scene, list, measurements, underlay };
  const overview = renderSvg(scene, verdict, {
    width: DRAWING_WIDTH,
    layers: finishedLayers(scene),
    underlay: underlay?.paint,
    overlay: (painter) => paintSheetKey(painter, tiles),
  });
  const key = tiles.length > 1 && markup`<p class="note">Each frame is a sheet, on which every sensor is numbered.</p>`;
  return {
    design: [
      underlay && new Markup(underlay.definition),
      section('Overview', [key, new Markup(overview)]),
      heatSections(storey),
      ruleSection(scene),
      materialsSection(scene),
      missedSection(scene, verdict),
    ],
    installing: [mountingSection(content, tiles, suffix), sheetSections(content, tiles, suffix)],
  };
}

function bodyOf(storeys: Storey[], currency?: string): { opening: Content; sections: Content } {
  const parts = partsSection(
    storeys.map(({ scene }) => scene),
    currency,
  );
  if (storeys.length === 1) {
    const { design, installing } = sectionsOf(storeys[0], 0, '');
    return { opening: summary(storeys[0], currency), sections: [design, parts, installing] };
  }
  const chapters = storeys.map((storey, index) => {
    const { design, installing } = sectionsOf(storey, index, `: ${storey.title}`);
    return markup`<article>\n<h1>${storey.title}</h1>\n${summary(storey, currency)}\n${design}${installing}</article>\n`;
  });
  return { opening: buildingSummary(storeys, currency), sections: [parts, chapters] };
}

export function reportHtml(storeys: Storey[]): string {
  const details = detailsOf(storeys);
  const title =
    storeys.length === 1 ? storeys[0].title : details.project || formatList(storeys.map((one) => one.title));
  const { opening, sections } = bodyOf(storeys, details.currency);
  const files = formatList(storeys.map(({ fileName }) => fileName));
  const isPriced = storeys.some(({ plan }) => hasPrices(plan));
  const predicts = storeys.some(({ scene }) => scene.types.some(measuresPosition));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: sensor placement</title>
<style>${new Markup(STYLE + pageFoot([details.project, title]))}</style>
</head>
<body>
<main>
<header>
<p class="kind">Sensor placement</p>
<h1>${title}</h1>
${titleBlock(isPriced ? details : { ...details, currency: undefined })}
${opening}
<p class="note">Made by Sensorplan from ${files}. Angles are in plan view.${predicts && ERROR_NOTE}</p>
</header>
${sections}
</main>
</body>
</html>
`.text;
}
