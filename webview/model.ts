// Takes in what the host posts, and keeps the verdict in step with the sensors that are shown.
import { judge } from '../src/coverage/judge';
import type { HostMessage } from '../src/drawing/messages';
import { buildScene } from '../src/plan/build-scene';
import type { PlacementEntry } from '../src/plan/format';
import { Refusal } from '../src/plan/problem';
import { readPlacement } from '../src/plan/sensors';
import { shapesIn } from '../src/plan/shapes';
import { exists } from './items';
import { decodeImage } from './decode-image';
import { state, update, watch, type Trial } from './state';
import type { Written } from './written';

let stageKey: string | undefined;

/** Expanding a large plan takes a while, so an edit to the placement alone reuses the last expansion. */
function writtenFrom({ version, plan, verdict, lowerBound, rounds }: HostMessage & { type: 'plan' }): Written {
  const key = JSON.stringify({ ...plan, placement: undefined });
  const stage = key === stageKey && state.written ? state.written.stage : buildScene(plan);
  stageKey = key;
  const scene = { ...stage, plan, placement: verdict.sensors };
  return { version, stage, scene, verdict, shapes: shapesIn(plan), lowerBound, rounds };
}

/** Shows a placement that is not in the text. With none, shows the text's again. */
export function tryPlacement(source: Trial['source'], placement?: PlacementEntry[]): void {
  const { written, trial, selection } = state;
  if (!written || (!placement && trial?.source !== source)) return;
  update({
    trial: placement && { source, sensors: readPlacement(written.scene, placement) },
    // Sensors are known by their numbers, which now mean others.
    selection: selection.filter(({ kind }) => kind !== 'sensor'),
    hover: state.hover?.kind === 'point' ? state.hover : undefined,
  });
}

let imageCount = 0;

async function showImage({ bytes, svg, problem }: HostMessage & { type: 'image' }): Promise<void> {
  const ticket = ++imageCount;
  const image = bytes && (await decodeImage(bytes, svg).catch(() => undefined));
  if (ticket === imageCount) update({ image, imageProblem: bytes && !image ? 'The image is damaged.' : problem });
}

const SETTLED = { trial: undefined, imageShift: undefined };

export function receive(message: HostMessage): void {
  switch (message.type) {
    case 'plan': {
      const written = writtenFrom(message);
      const selection = state.selection.filter((item) => exists(item, written));
      const hover = state.hover && exists(state.hover, written) ? state.hover : undefined;
      update({ written, verdict: written.verdict, invalid: undefined, stale: false, selection, hover });
      // A gesture's own drawing stays up until its edit comes back, which is now.
      if (!state.dragging) update(SETTLED);
      return tryPlacement('solve', state.progress?.best?.placement);
    }
    case 'edited':
      return update({ stale: true });
    case 'invalid':
      return update({ invalid: message, stale: false, ...SETTLED });
    case 'dropped':
      return update({ remark: message.reason, ...SETTLED });
    case 'progress': {
      const best = message.progress?.best;
      // Most reports bring no new layout, and the heat map should be left to sharpen.
      const isNew = best && JSON.stringify(best) !== JSON.stringify(state.progress?.best);
      if (isNew && !state.dragging) tryPlacement('solve', best.placement);
      return update({ progress: message.progress, imported: undefined });
    }
    case 'tradeOff':
      tryPlacement('tradeOff');
      return update({ tradeOff: (message.stage ?? message.tradeOff) ? message : undefined });
    case 'image':
      return void showImage(message);
    case 'imported':
      return update({ imported: message, ...(message.toTrace && { tool: 'wall' }) });
    case 'cursor':
      return update({ cursor: message.path });
  }
}

/** Judging may take at most this share of the time, so that a large plan still drags smoothly. */
const JUDGING_SHARE = 0.25;
const QUICK_MS = 12;
const TARGETS_A_MS = 400;
const AREA_POINTS_A_MS = 3000;
/** Areas that take longer than this would freeze the page, so their verdict waits for the host's. */
const SLOWEST_MS = 400;

export function judgeTrials(): void {
  let timer: number | undefined;
  let lastTook: number | undefined;

  function judgeNow(): void {
    timer = undefined;
    const { written, trial } = state;
    if (!written || !trial || trial.sensors === state.verdict?.sensors) return;
    const start = performance.now();
    try {
      update({ verdict: judge(written.scene, trial.sensors) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    lastTook = performance.now() - start;
  }

  watch(['written'], () => (lastTook = undefined));
  watch(['trial'], () => {
    const { written, trial } = state;
    if (!written || !trial) return update({ verdict: written?.verdict });
    const { targets, areas } = written.scene;
    const points = areas.reduce((sum, { count }) => sum + count, 0);
    const took = lastTook ?? targets.count / TARGETS_A_MS + points / AREA_POINTS_A_MS;
    if (points > 0 && took > SLOWEST_MS) return;
    if (took < QUICK_MS) return judgeNow();
    // A slow verdict waits for a drag to pause, but not for a solve to.
    if (state.dragging) clearTimeout(timer);
    if (state.dragging || timer === undefined)
      timer = setTimeout(judgeNow, state.dragging ? 200 : took / JUDGING_SHARE);
  });
}
