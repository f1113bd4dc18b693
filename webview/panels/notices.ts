// What stands in the way, or what to do next.
import { presetIn, presetOf } from '../../src/plan/presets';
import { formatLength } from '../../src/plan/words';
import { distance } from '../../src/geometry/point';
import { button, iconButton, textField } from '../controls';
import { element, refill, type Child } from '../dom';
import { ask } from '../host';
import { shownSensors, state, update, watch, type State } from '../state';
import type { Written } from '../written';
import { takeTool } from '../tools';
import { addArea, addSites } from '../tools/points';
import { setRulerLength } from '../tools/trace';
import { DISTANCE_ADVICE, readDistance } from '../typed';

const REMARK_MS = 5000;

interface Notice {
  text: string;
  /** The first is the one that is meant. */
  actions?: [label: string, run: (written: Written) => unknown][];
}

function noticeParts(notice?: Notice): Child[] {
  if (!notice) return [];
  const buttons = notice.actions?.map(([label, run], i) =>
    button(label, () => run(state.written as Written), i === 0 ? 'primary' : 'secondary'),
  );
  return [element('span', {}, notice.text), buttons && element('div', { class: 'actions' }, ...buttons)];
}

function trouble(): Notice | undefined {
  const { invalid, written, remark, imageProblem } = state;
  if (invalid?.blank) return { text: 'This file is empty.', actions: [['Start a plan', () => ask('startPlan')]] };
  if (invalid) {
    const lead = written ? 'The text has an error, so this is the last good drawing.' : 'The text has an error.';
    return { text: `${lead} Line ${invalid.line}: ${invalid.message}`, actions: [['Show', () => ask('showError')]] };
  }
  if (remark) return { text: remark };
  return imageProblem ? { text: imageProblem, actions: [['Choose an image', () => ask('chooseImage')]] } : undefined;
}

function nextStep({ scene: { plan, floor, sites, targets } }: Written): Notice | undefined {
  const outline: Notice['actions'] = [['Draw the outline', () => takeTool('outline')]];
  if (state.image && plan.floorplan?.image?.scale === undefined) {
    return { text: 'The image has no scale yet.', actions: [['Set the scale', () => takeTool('scale')]] };
  }
  if (floor.edgeCount + sites.count + targets.count === 0) {
    return state.image
      ? { text: 'Now trace the floor.', actions: outline }
      : { text: 'Start with the floor.', actions: [...outline, ['Trace an image', () => ask('chooseImage')]] };
  }
  if (targets.count === 0) {
    const whole: Notice['actions'] = floor.shapes.outline ? [['The whole floor', addArea]] : [];
    return { text: 'What must be covered?', actions: [...whole, ['Draw an area', () => takeTool('area')]] };
  }
  if (sites.count + shownSensors().length === 0) {
    const { mount } = presetIn(presetOf(plan) ?? 'angle');
    const label = mount === 'walls' ? 'Along the walls' : 'On the ceiling';
    const usual: Notice['actions'] = floor.edgeCount > 0 ? [[label, (written) => addSites(written, mount)]] : [];
    return { text: 'Where may sensors go?', actions: [...usual, ['Place sites', () => takeTool('site')]] };
  }
  return shownSensors().length === 0 && !state.setup
    ? { text: 'No sensors yet. Press Solve to place them.' }
    : undefined;
}

/** The notes would hide much of a small drawing, so they wait to be asked for. */
function newsOfImport({ summary, notes }: NonNullable<State['imported']>): Notice {
  const whole = { summary: [summary, ...notes].join(' '), notes: [] };
  const more: Notice['actions'] = notes.length > 0 ? [['More', () => update({ imported: whole })]] : [];
  return { text: summary, actions: [['OK', () => update({ imported: undefined })], ...more] };
}

function guidance(): Notice | undefined {
  const { written, invalid, tool, progress, tradeOff, imported } = state;
  if (imported) return newsOfImport(imported);
  return written && !invalid && !progress && !tradeOff && tool === 'select' ? nextStep(written) : undefined;
}

function rulerForm(): Child[] {
  const { written, ruler } = state;
  if (!written || !ruler) return [];
  const { units, plan } = written.scene;
  const known = plan.floorplan?.image?.scale === undefined ? '' : ` (now ${formatLength(distance(...ruler), units)})`;
  const field = textField(`Distance in ${units}${known}`);
  const fault = element('span', { class: 'bad' });
  function submit(): void {
    const length = readDistance(field.value, units);
    if (length && state.written && ruler) setRulerLength(state.written, ruler, length);
    else fault.textContent = DISTANCE_ADVICE;
  }
  const cancel = (): void => update({ tool: 'select' });
  const form = element(
    'form',
    {},
    field,
    button('Set scale', submit, 'primary'),
    iconButton('close', 'Cancel', cancel),
    fault,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  field.addEventListener('keydown', ({ key }) => (key === 'Enter' ? submit() : key === 'Escape' && cancel()));
  requestAnimationFrame(() => field.focus());
  return [form];
}

export function createNotices(): HTMLElement {
  const notice = element('div', { id: 'notice', class: 'card', role: 'alert' });
  const guide = element('div', { id: 'guide', class: 'card' });
  const ruler = element('div', { id: 'ruler', class: 'card' });
  let timer: number | undefined;
  watch(['remark'], () => {
    clearTimeout(timer);
    if (state.remark) timer = setTimeout(() => update({ remark: undefined }), REMARK_MS);
  });
  watch(['invalid', 'written', 'remark', 'imageProblem'], () =>
    refill(notice, trouble(), () => noticeParts(trouble())),
  );
  watch(['invalid', 'written', 'image', 'tool', 'trial', 'progress', 'tradeOff', 'setup', 'imported'], () => {
    refill(guide, guidance(), () => noticeParts(guidance()));
  });
  watch(['ruler'], () => refill(ruler, state.ruler, rulerForm));
  return element('div', { id: 'notices' }, notice, guide, ruler);
}
