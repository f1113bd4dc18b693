// Reads and judges one document's text, off the extension host's thread.
import { parentPort } from 'node:worker_threads';
import { checkText } from '../../diagnostics/check';
import { coverageFixes } from '../../diagnostics/fixes';
import { spanOf } from '../../plan/locate';
import { placementCost } from '../../plan/sensors';
import type { Replies, Request } from './messages';

// Fixes are asked for after a check of the same text, and need its scene.
let last: { text: string; result: ReturnType<typeof checkText> } | undefined;

function answer(request: Request): Replies[Request['kind']] {
  const { text } = request;
  if (last?.text !== text) {
    last = undefined; // Lets the old scene go before the new one is built.
    last = { text, result: checkText(text) };
  }
  const { root, problems, checked } = last.result;
  if (request.kind === 'fixes') return checked ? coverageFixes(checked.scene, checked.verdict, request.problem) : [];

  return {
    problems,
    placementOffset: spanOf(root, ['placement'])?.offset,
    checked: checked && {
      plan: checked.plan,
      verdict: checked.verdict,
      cost: placementCost(checked.scene, checked.verdict.sensors),
    },
  };
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)));
