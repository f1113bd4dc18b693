// Runs the plans and commands that the manual shows.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import schema from '../../schemas/sensorplan.schema.json';
import { checkText } from '../../src/diagnostics/check';
import { ROOT } from '../support/paths';
import { run, scratchFolder, start } from './run';

const { folder } = scratchFolder();
const read = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
const PAGES = ['.', 'docs', 'media/walkthrough']
  .flatMap((place) => readdirSync(join(ROOT, place)).map((name) => join(place, name)))
  .filter((name) => name.endsWith('.md'));

const fencesIn = (page, languages) =>
  [...read(page).matchAll(/^ *```(\w*)\n([^]*?)^ *```/gm)].flatMap(([, language, body]) =>
    languages.includes(language) ? [body] : [],
  );

/** The arguments of each line that runs Sensorplan, up to any pipe, redirection or comment. */
const commandsIn = (page) =>
  fencesIn(page, ['sh', 'bash', 'yaml'])
    .flatMap((body) => body.replaceAll('\\\n', ' ').split('\n'))
    .flatMap((line) => /^\s*(?:- run: )?(?:(?:npx )?sensorplan|node dist\/cli\.js) (.*)/.exec(line)?.[1] ?? [])
    .map((line) =>
      line
        .split(/ [#|>&]/)[0]
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', '')),
    );

for (const page of PAGES) {
  const plans = fencesIn(page, ['json', 'jsonc']).filter(
    (body) => /"sites":/.test(body) && /"targets":/.test(body) && /^\s*\{/.test(body),
  );
  const commands = commandsIn(page);
  if (plans.length + commands.length === 0) continue;

  describe(page, () => {
    test.each(plans.map((plan, index) => [index + 1, plan]))('plan %i has no error', (_, plan) => {
      expect(checkText(plan).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    });

    // A page's commands share a folder, so that one can use what another wrote.
    const cwd = mkdtempSync(join(folder, 'page'));
    cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
    test.each(commands.map((args) => [args.join(' '), args]))('sensorplan %s', async (_, args) => {
      const { status, stderr } = await start(args, { cwd }).ended;
      expect([0, 1], stderr).toContain(status);
    });
  });
}

test('the page on the format has every key', () => {
  const keysIn = (part) =>
    typeof part === 'object' ? [...Object.keys(part.properties ?? {}), ...Object.values(part).flatMap(keysIn)] : [];
  const page = read('docs/plan-format.md');
  expect(keysIn(schema).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test.each([
  ['solve', 'docs/command-line.md'],
  ['check', 'docs/command-line.md'],
  ['trade-off', 'docs/command-line.md'],
  ['import', 'docs/import.md'],
  ['export', 'docs/export.md'],
])('every flag of %s is in %s', async (name, page) => {
  const flags = (await run(name, '--help')).stdout.match(/--[a-z-]+/g);
  expect(flags.filter((flag) => flag !== '--help' && !read(page).includes(flag))).toEqual([]);
  expect(read(page)).toContain(`sensorplan ${name} `);
});

test.each(PAGES)('the links and the paths in %s lead somewhere', (page) => {
  const prose = (file) => read(file).replace(/^ *```[^]*?^ *```/gm, '');
  const anchorsOf = (file) =>
    [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const links = [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  const paths = [...prose(page).matchAll(/`((?:src|webview|test|bench|schemas|examples)\/[\w./-]*)[` ]/g)].filter(
    ([, path]) => !existsSync(join(ROOT, path)),
  );
  expect([...links, ...paths].map(([written]) => written)).toEqual([]);
});
