// A DWG as the ASCII DXF that its program would save, so that one reader serves both.
import {
  ACadVersion,
  DwgReader,
  DwgReaderConfiguration,
  DwgStreamReaderBase,
  DxfWriter,
  type CadDocument,
} from '@node-projects/acad-ts';
import { plural } from '../../../plan/words';
import { ImportError, reasonOf } from '../import-error';
import { MOST_BYTES, tooLarge } from '../limits';

const AS_DXF = 'Save it as ASCII DXF from the CAD program, and import that.';
const OLDEST = 'AC1014';
const LOST = /^(could not read|error)/i;

/** Bytes. A sound file's last value may be read a little past its end. */
const OVERRUN = 64;

// The library takes what lies past the end of a section for zeros, and so would read a cut-off file for ever.
const { readByte, readBytes } = DwgStreamReaderBase.prototype;
DwgStreamReaderBase.prototype.readByte = function (this: DwgStreamReaderBase): number {
  if (this.position > this.stream.length + OVERRUN) throw new Error('a section is cut off');
  return readByte.call(this);
};
DwgStreamReaderBase.prototype.readBytes = function (this: DwgStreamReaderBase, length: number): Uint8Array {
  if (length > this.stream.length + OVERRUN) throw new Error('a value is longer than its section');
  return readBytes.call(this, length);
};

export interface Converted {
  dxf: Uint8Array;
  warnings: string[];
}

function writeDxf(document: CadDocument): Uint8Array {
  // From 2007 on a DXF is UTF-8, whatever the code page.
  if (document.header) document.header.version = ACadVersion.AC1024;
  const chunks: Buffer[] = [];
  let [pending, size] = ['', 0];
  const flush = (): void => {
    chunks.push(Buffer.from(pending));
    size += pending.length;
    pending = '';
    if (size > MOST_BYTES.dxf) throw tooLarge(MOST_BYTES.dxf, 'As a DXF, this drawing');
  };
  const write = (text: string): void => {
    pending += text;
    if (pending.length > 65_536) flush();
  };
  new DxfWriter({ write }, document).write();
  flush();
  return Buffer.concat(chunks);
}

export function convertDwg(bytes: Uint8Array): Converted {
  const version = String.fromCharCode(...bytes.subarray(0, 6));
  if (!/^AC[\d.]{3}/.test(version)) throw new ImportError(`This is not a DWG file. ${AS_DXF}`);
  if (version < OLDEST || version[3] === '.')
    throw new ImportError(`This DWG is older than AutoCAD R14, and cannot be read. ${AS_DXF}`);
  const configuration = Object.assign(new DwgReaderConfiguration(), { failsafe: true, readSummaryInfo: false });
  let lost = 0;
  try {
    const document = DwgReader.readFromStreamWithConfig(new Uint8Array(bytes).buffer, configuration, (_, event) => {
      if (LOST.test(event.message)) lost++;
    });
    const warning = `${plural(lost, 'object')} of this DWG could not be read. If walls are missing, save it as ASCII DXF.`;
    return { dxf: writeDxf(document), warnings: lost > 0 ? [warning] : [] };
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw new ImportError(`This DWG is damaged, or of a kind that cannot be read (${reasonOf(error)}). ${AS_DXF}`);
  }
}
