// npm run bench -- [FOLDER...] [--only SECTION,...] [--plans NAME,...] [--no-release] [--time-limit S] [--seed N] [--methods A,B]
// Prints the tables of docs/performance.md. A folder's plans are measured beside the project's own.
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCheckout, buildRelease } from './builds.mjs';
import { outside, plansIn } from './plans.mjs';
import { SECTIONS } from './sections.mjs';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    plans: { type: 'string' },
    'no-release': { type: 'boolean' },
    'time-limit': { type: 'string' },
    seed: { type: 'string', default: '1' },
    methods: { type: 'string', default: 'auto,refine,pair-greedy,textbook' },
  },
});

const sections = flags.only?.split(',') ?? Object.keys(SECTIONS);
const unknown = sections.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) throw new Error(`No section "${unknown}". There are: ${Object.keys(SECTIONS).join(', ')}.`);

const run = {
  given: folders.flatMap((folder) => plansIn(resolve(process.env.INIT_CWD ?? '.', folder))),
  builds: [await buildCheckout(), !flags['no-release'] && (await buildRelease())].filter(Boolean),
  limit: (seconds) => Number(flags['time-limit'] ?? seconds),
  pick: (plans) => plans.filter(([name]) => flags.plans?.split(',').includes(name) ?? true),
  seed: Number(flags.seed),
  methods: flags.methods.split(','),
};
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
if (outside('bench').length === 0) console.log('Outside plans are skipped: SENSORPLAN_SHARED names no folder of them.');
for (const name of sections) await SECTIONS[name](run);
