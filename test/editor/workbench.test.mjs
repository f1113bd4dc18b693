// The packaged .vsix in a trusted folder. These parts share one editor, as each start takes seconds.
import { beforeEach, describe } from 'vitest';
import { editor, useEditor } from './harness/vitest.mjs';
import * as exporting from './workbench/export.mjs';
import * as importing from './workbench/import.mjs';
import * as journey from './workbench/journey.mjs';
import * as preview from './workbench/preview.mjs';

const PARTS = { journey, importing, exporting, preview };

useEditor({ files: Object.assign({}, ...Object.values(PARTS).map(({ files }) => files)) });
beforeEach(() => editor.closeAll());

for (const [name, { register }] of Object.entries(PARTS)) describe(name, register);
