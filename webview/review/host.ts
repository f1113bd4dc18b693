// The page's only tie to the editor. Choices made while the host works are sent together when it has done.
import type { Destination, ReviewHostMessage, ReviewPageMessage, Sketch } from '../../src/drawing/review-messages';
import { decodeImage } from '../decode-image';
import { api, save } from './saved';
import { state, update, watch, type Source } from './state';

const post = (message: ReviewPageMessage): void => api.postMessage(message);

let sent = state.choices;
/** Accept was pressed before these choices had been worked out. */
let awaited: { destination: Destination; choices: unknown } | undefined;

function catchUp(): void {
  if (state.step !== undefined) return;
  const { choices } = state;
  if (sent !== choices) {
    sent = choices;
    update({ step: 'Working out the floor', refusal: undefined });
    return post({ type: 'choose', choices });
  }
  const destination = awaited?.choices === choices ? awaited.destination : undefined;
  awaited = undefined;
  if (!destination || !state.outcome?.floor) return;
  update({ step: 'Writing the plan', refusal: undefined });
  post({ type: 'accept', choices, destination });
}

export function accept(destination: Destination): void {
  awaited = { destination, choices: state.choices };
  catchUp();
}

export const cancel = (): void => post({ type: 'cancel' });

async function prepare(sketch: Sketch): Promise<Source> {
  const bytes = sketch.backdrop?.bytes;
  return {
    ...sketch,
    layers: sketch.layers.map(({ name, lines, fills }) => ({
      name,
      lines: new Path2D(lines),
      fills: fills.map((rings) => new Path2D(rings)),
    })),
    picture: bytes && (await decodeImage(bytes).catch(() => undefined)),
  };
}

async function receive(message: ReviewHostMessage): Promise<void> {
  if (message.type === 'destinations') return update({ destinations: message });
  if (message.type === 'progress') return update({ step: state.step && message.step });
  if (message.type === 'refused') {
    awaited = undefined;
    update({ refusal: message.message, step: undefined });
  } else if (message.type === 'outcome') {
    const source = message.sketch ? await prepare(message.sketch) : state.source;
    update({ source, outcome: message.outcome, step: undefined });
  }
  catchUp();
}

export function connect(): void {
  window.addEventListener('message', ({ data }: MessageEvent<ReviewHostMessage>) => void receive(data));
  watch(['choices'], catchUp);
  watch(['choices'], () => save({ choices: state.choices, done: state.done, undone: state.undone }));
  post({ type: 'ready', choices: state.choices });
}
