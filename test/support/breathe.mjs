import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

// A long run of synchronous tests would keep the runner's own messages waiting until they time out.
afterEach(() => setImmediate());
