import { METRIC_NAMES, metricsFor, type HeatMetric } from '../../src/drawing/heat/metrics';
import { fit, zoomBy } from '../camera';
import { checkbox, dropdown, iconButton } from '../controls';
import { element, refill } from '../dom';
import { shownMetric } from '../heat';
import { ask, save } from '../host';
import type { IconName } from '../icons';
import { ZOOM_STEP } from '../input/pixels';
import { state, update, watch, type State, type ToolName } from '../state';
import { needsImage, takeTool, TOOLS } from '../tools';
import { addSites } from '../tools/points';
import { createKeyList } from './key-list';
import { showSetup } from './setup';

const LAYER_NAMES: Record<keyof State['layers'], string> = {
  image: 'Image',
  floorplan: 'Floorplan',
  sites: 'Sites',
  targets: 'Targets',
  sensors: 'Sensors',
  pairs: 'Pairs',
  labels: 'Labels',
};

function toolButton(name: ToolName): HTMLElement {
  const control = iconButton(name, TOOLS[name].label, () => takeTool(name), TOOLS[name].key);
  watch(['tool', 'image'], () => {
    control.setAttribute('aria-pressed', `${state.tool === name}`);
    control.hidden = needsImage(name) && !state.image;
  });
  return control;
}

function setupButton(): HTMLElement {
  const control = iconButton('setup', 'Set-up', () => showSetup(!state.setup));
  watch(['setup'], () => control.setAttribute('aria-pressed', `${state.setup === true}`));
  return control;
}

function heatChoice(): HTMLElement {
  const holder = element('div', { id: 'heat-choice' });
  watch(['written'], () => {
    const metrics = state.written ? metricsFor(state.written.scene) : [];
    const options = metrics.map((metric): [HeatMetric, string] => [metric, METRIC_NAMES[metric]]);
    refill(holder, [metrics, shownMetric()], () => [
      dropdown<HeatMetric | 'none'>('Heat map', [...options, ['none', 'No heat map']], shownMetric(), (metric) => {
        update({ metric });
        save({ metric });
      }),
    ]);
  });
  return holder;
}

/** A button and the menu that it opens. The browser closes the menu on Escape or a click elsewhere. */
function menu(name: IconName, label: string, content: HTMLElement[], key?: string): HTMLElement[] {
  const popover = element(
    'div',
    { popover: 'auto', class: 'card menu', role: 'dialog', 'aria-label': label, tabindex: -1 },
    ...content,
  );
  let wasOpen = false;
  const opener = iconButton(name, label, () => (wasOpen ? (wasOpen = false) : open()), key);
  function open(): void {
    popover.style.top = `${opener.getBoundingClientRect().bottom + 4}px`;
    popover.togglePopover(true);
    popover.focus();
  }
  // The press that begins a click has already closed the menu.
  opener.addEventListener('pointerdown', () => (wasOpen = popover.matches(':popover-open')));
  document.addEventListener('keydown', (event) => event.key === key && event.target !== popover && open());
  return [opener, popover];
}

const layerBoxes = (): HTMLElement[] =>
  (Object.keys(LAYER_NAMES) as (keyof State['layers'])[]).map((layer) =>
    checkbox(LAYER_NAMES[layer], state.layers[layer], (shown) => {
      update({ layers: { ...state.layers, [layer]: shown } });
      save({ layers: state.layers });
    }),
  );

export function createToolbar(): HTMLElement {
  const group = (...controls: HTMLElement[]): HTMLElement => element('div', { class: 'group' }, ...controls);
  const alongWalls = iconButton(
    'alongWalls',
    'Add sites along the walls',
    () => state.written && addSites(state.written, 'walls'),
  );
  return element(
    'div',
    { id: 'toolbar', role: 'group', 'aria-label': 'Tools' },
    group(setupButton()),
    group(toolButton('select'), toolButton('sensor')),
    group(toolButton('outline'), toolButton('wall'), toolButton('hole')),
    group(toolButton('site'), alongWalls),
    group(toolButton('target'), toolButton('area'), toolButton('exclusion')),
    group(
      iconButton('image', 'Choose an image to trace', () => ask('chooseImage')),
      toolButton('scale'),
      toolButton('moveImage'),
    ),
    element(
      'div',
      { class: 'views' },
      heatChoice(),
      ...menu('layers', 'Layers', layerBoxes()),
      ...menu('keys', 'Keys', [createKeyList()], '?'),
    ),
  );
}

export const createZoomButtons = (): HTMLElement =>
  element(
    'div',
    { id: 'zoom', class: 'card' },
    iconButton('zoomOut', 'Zoom out', () => zoomBy(1 / ZOOM_STEP), '-'),
    iconButton('zoomIn', 'Zoom in', () => zoomBy(ZOOM_STEP), '+'),
    iconButton('fit', 'Fit the plan', fit, 'f'),
  );
