// Seeded damage to the files of the readers that are loaded when used. Each reads the file, or says why it cannot.
import { runInNewContext } from 'node:vm';
import { ACadVersion } from '@node-projects/acad-ts';
import { encode } from 'jpeg-js';
import { expect, test, vi } from 'vitest';
import { convertDwg } from '../../src/formats/import/dwg/convert';
import { readDxf } from '../../src/formats/import/dxf/read';
import { readIfc } from '../../src/formats/import/ifc/read';
import { ImportError } from '../../src/formats/import/import-error';
import { readPdf } from '../../src/formats/import/pdf/read';
import { readPicture } from '../../src/formats/import/picture/read';
import { Random } from '../../src/geometry/random';
import { dwg, ifc, inBoxes, OUTER, pdf, png } from './writers.mjs';

const RUNS = 20 * Number(process.env.SENSORPLAN_SOAK ?? 1);
const TOKENS = ['0', '-1', '1e308', '99999', '', '$', '(', '[', '3', '12'];
const content =
  'q 2 0 0 2 9 9 cm 0 0 300 200 re W n 2 w 5 5 90 60 re S 5 5 m 9 40 30 50 60 9 c f Q BT /F 9 Tf (1:100) Tj ET';

/** About one damaged DWG in a hundred sends its library round a loop. The product stops its thread, and this stands in. */
function readDwg(bytes) {
  try {
    return readDxf(runInNewContext('convert()', { convert: () => convertDwg(bytes) }, { timeout: 2000 }).dxf);
  } catch (error) {
    throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new ImportError('It was given up.') : error;
  }
}

// A DWG holds the time of its writing, and the damage is to be the same in every run.
vi.setSystemTime('2026-01-01');
const READERS = {
  DWG: [dwg(ACadVersion.AC1015), readDwg],
  'compressed DWG': [dwg(), readDwg],
  PDF: [pdf([{ content }]), readPdf],
  IFC: [ifc([{ name: 'A', elevation: 0, elements: [{ box: OUTER[0], material: ['Brick'] }] }]), readIfc],
  PNG: [png((x, y) => (inBoxes(OUTER, x, y, 0.2) ? 0 : 255), 2), readPicture],
  JPEG: [encode({ width: 16, height: 16, data: Buffer.alloc(1024).map((_, i) => i * 7) }).data, readPicture],
};

vi.useRealTimers();

function damage(bytes, random, isText) {
  if (random.below(8) === 0) return bytes.subarray(0, random.below(bytes.length));
  if (isText && random.below(3) > 0) {
    const pieces = bytes.toString('latin1').split(/([\d.]+)/);
    pieces[1 + 2 * random.below(pieces.length >> 1)] = random.pick(TOKENS);
    return Buffer.from(pieces.join(''), 'latin1');
  }
  const copy = Buffer.from(bytes);
  for (let changes = 1 + random.below(4); changes > 0; changes--) copy[random.below(copy.length)] = random.below(256);
  return copy;
}

test.each(Object.keys(READERS))('a damaged %s', async (kind) => {
  const [sample, read] = READERS[kind];
  const random = new Random(15);
  for (let run = 0; run < RUNS; run++) {
    let outcome;
    try {
      const { shapes } = await read(damage(sample, random, ['PDF', 'IFC'].includes(kind)), {});
      outcome = shapes.flatMap(({ paths }) => paths.flat(2)).filter((value) => !Number.isFinite(value));
    } catch (error) {
      outcome = error instanceof ImportError ? [] : error.stack;
    }
    expect(outcome, `run ${run}`).toEqual([]);
  }
});
