// The page's only tie to the editor: typed messages, and the settings that outlive the page.
import type { HeatMetric } from '../src/drawing/heat/metrics';
import type { Action, HostMessage, PageMessage } from '../src/drawing/messages';
import type { Layers } from '../src/drawing/picture';
import type { Camera } from '../src/drawing/viewport';

export interface Saved {
  /** The plan's address, by which the host restores the panel. */
  plan: string;
  /** Missing while the view just fits the plan. */
  camera?: Camera;
  /** Missing until the user opens or closes the set-up. */
  setup?: boolean;
  layers?: Layers & { image: boolean };
  metric?: HeatMetric | 'none';
}

const api = acquireVsCodeApi<Saved>();

const [plan, movedFrom] = [document.body.dataset.file, document.body.dataset.movedFrom].map((address = '') =>
  decodeURIComponent(address),
);
const before = api.getState();

const isSamePlan = before && [plan, movedFrom].includes(before.plan);

/** A panel that turns to another plan keeps its layers, but not its view or whether the set-up is open. */
export const saved: Saved = { ...before, plan, ...(!isSamePlan && { camera: undefined, setup: undefined }) };

export function save(change: Partial<Saved>): void {
  api.setState(Object.assign(saved, change));
}

export const post = (message: PageMessage): void => api.postMessage(message);

export const ask = (action: Action): void => post({ type: 'action', action });

export function listen(receive: (message: HostMessage) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => receive(data));
  save({});
  post({ type: 'ready' });
}
