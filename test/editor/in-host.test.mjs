import { expect, test } from 'vitest';
import { runInHost } from './harness/host.mjs';

// The cases are known only once the host has run them.
const report = Object.entries(await runInHost(new URL('in-host/suite.mjs', import.meta.url)));

for (const [name, failure] of report) test(name, () => expect(failure, failure).toBeNull());
