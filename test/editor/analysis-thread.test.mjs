import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { AnalysisThread } from '../../src/extension/analysis/thread';
import { makeFolder, removeFolder } from '../support/scratch.mjs';

// The real ceiling would take gigabytes to reach.
vi.mock('../../src/solvers/threads/start-worker', async (original) => {
  const real = await original();
  return { ...real, startWorker: (path) => real.startWorker(path, { resourceLimits: { maxOldGenerationSizeMb: 16 } }) };
});

const folder = makeFolder();
afterAll(() => removeFolder(folder));

const script = join(folder, 'worker.cjs');
writeFileSync(
  script,
  `const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ text }) => {
    while (text === 'spin');
    if (text === 'throw') throw new Error('broken');
    for (const hoard = []; text === 'hoard'; ) hoard.push(Array(1000).fill(0));
    if (text === 'exit') process.exit(1);
    parentPort.postMessage({ text, threadId });
  });`,
);

function start(patience) {
  const thread = new AnalysisThread(script, { unwanted: 10, stuck: 1e6, idle: 1e6, ...patience });
  onTestFinished(() => thread.dispose());
  return { thread, ask: (text, { signal } = new AbortController()) => thread.ask({ kind: 'check', text }, signal) };
}

test('one worker answers requests in turn, and never sees one that is no longer wanted', async () => {
  const { ask } = start();
  const unwanted = new AbortController();
  const asked = [ask('first'), ask('throw', unwanted), ask('last')];
  unwanted.abort();
  const [first, dropped, last] = await Promise.all(asked);
  expect([first.text, dropped, last.text]).toEqual(['first', undefined, 'last']);
  expect(last.threadId).toBe(first.threadId);
});

test('a worker that spins on an unwanted request is replaced', async () => {
  const { ask } = start();
  const { threadId } = await ask('first');
  const unwanted = new AbortController();
  const spinning = ask('spin', unwanted);
  setTimeout(() => unwanted.abort());
  expect((await ask('next')).threadId).not.toBe(threadId);
  expect(await spinning).toBeUndefined();
});

test('a request that never ends is given up', async () => {
  await expect(start({ stuck: 50 }).ask('spin')).rejects.toThrow('took too long');
});

test.each([
  ['throw', 'broken'],
  ['exit', 'stopped'],
  ['hoard', 'ran out of memory'],
])('a crash by %s is reported, and the next request works', async (text, message) => {
  const { ask } = start();
  await expect(ask(text)).rejects.toThrow(message);
  expect((await ask('next')).text).toBe('next');
});

test('disposing drops the request in hand and those that wait', async () => {
  const { thread, ask } = start();
  const asked = [ask('spin'), ask('next')];
  setTimeout(() => thread.dispose());
  expect(await Promise.all(asked)).toEqual([undefined, undefined]);
});
