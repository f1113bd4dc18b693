import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchEditor } from './index.mjs';

/** The test file's `Workbench`, while its tests run. */
export const editor = {};

/** Starts `editor`, with `launchEditor`'s options. A test that fails leaves a screenshot. */
export function useEditor(options) {
  beforeAll(async () => void Object.setPrototypeOf(editor, await launchEditor(options)));
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') console.log(`Screenshot: ${await editor.screenshot(task.name)}`);
  });
  afterAll(() => editor.stop?.());
}

/** `await eventually(() => value).toBe(...)`, with the patience that a busy machine needs. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });
