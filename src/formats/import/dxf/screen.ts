// Checks a DXF's structure and keeps only the groups that an import uses. dxf-parser cannot be given the rest: it
// loops for ever on a stray record in a table, throws on some valid flags, and prints unknown codes to stdout.
import { ImportError } from '../import-error';
import { MOST_CORNERS, MOST_SHAPES, tooMuch } from '../limits';

const AGAIN = 'Save it again from the CAD program, as ASCII DXF.';
const LAYER_TABLE = { start: '0\nTABLE\n2\nLAYER\n', end: '0\nENDTAB\n' };
const KEPT_SECTIONS = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];
const MOST_GROUPS = 3 * MOST_CORNERS;

const isNumeric = (code: number): boolean => (code >= 10 && code <= 99) || (code >= 210 && code <= 230);

function eachGroup(text: string, visit: (code: number, value: string, line: number) => boolean): void {
  const end = text.includes('\n') ? '\n' : '\r';
  let at = 0;
  const nextLine = (): string => {
    const [from, found] = [at, text.indexOf(end, at)];
    at = found < 0 ? text.length : found + 1;
    return text.slice(from, at).trim();
  };
  for (let line = 1; at < text.length; line += 2) {
    let code = nextLine();
    for (; code === '' && at < text.length; line++) code = nextLine();
    if (at >= text.length) break;
    if (!/^-?\d{1,4}$/.test(code)) {
      const cause = line === 1 ? 'This is not a DXF file' : 'This DXF is damaged';
      throw new ImportError(`${cause}: a group code should stand here, not "${code.slice(0, 20)}". ${AGAIN}`, line);
    }
    if (!visit(Number(code), nextLine(), line + 1)) return;
  }
  throw new ImportError(
    `This DXF is cut off: it stops before its EOF mark. Copy it again, or save it again from the CAD program.`,
  );
}

/** The text to parse, and the types of entity in it. */
export function screen(source: string): { text: string; types: Set<string> } {
  const chunks: string[] = [];
  const types = new Set<string>();
  let pending: string[] = [];
  let [section, record, keeping, inBlock] = ['', '', false, false];
  let [groups, entities] = [0, 0];
  const keep = (text: string): void => {
    if (++groups > MOST_GROUPS) throw tooMuch('values', MOST_GROUPS);
    if (pending.push(text) < 4096) return;
    chunks.push(pending.join(''));
    pending = [];
  };
  const damaged = (why: string, line: number): ImportError =>
    new ImportError(`This DXF is damaged: ${why}. ${AGAIN}`, line);

  const startRecord = (type: string, line: number): void => {
    const ends = type === 'ENDSEC';
    if ((type === 'SECTION' || type === 'EOF') && section) throw damaged(`its ${section} section has no end`, line);
    if ((type === 'BLOCK' || ends) && inBlock) throw damaged('a block has no end', line);
    record = type;
    if (section === 'BLOCKS' && type === 'BLOCK') inBlock = true;
    if (section === 'TABLES') keeping = type === 'LAYER';
    else keeping = (inBlock || section === 'ENTITIES') && !ends && type !== 'SEQEND' && /^\w+$/.test(type);
    if (keeping) keep(`0\n${type}\n`);
    if (keeping && section !== 'TABLES') {
      types.add(type);
      if (type !== 'VERTEX' && ++entities > MOST_SHAPES) throw tooMuch('entities', MOST_SHAPES);
    }
    if (type === 'ENDBLK') [inBlock, keeping] = [false, false];
    if (ends && KEPT_SECTIONS.includes(section)) keep(`${section === 'TABLES' ? LAYER_TABLE.end : ''}0\nENDSEC\n`);
    if (ends) section = '';
  };

  eachGroup(source, (code, value, line) => {
    if (code === 0) startRecord(value, line);
    else if (record === 'SECTION' && code === 2 && !section) {
      section = value;
      if (KEPT_SECTIONS.includes(value))
        keep(`0\nSECTION\n2\n${value}\n${value === 'TABLES' ? LAYER_TABLE.start : ''}`);
    } else if (section === 'HEADER' && code === 9) {
      keeping = value === '$INSUNITS';
      if (keeping) keep(`9\n${value}\n`);
    } else if (code === 101) keeping = false;
    else if (keeping && isNumeric(code)) {
      if (value === '' || !Number.isFinite(Number(value)))
        throw damaged(`"${value.slice(0, 20)}" is not a number`, line);
      // Bit 2 freezes a layer only in new viewports, and the library takes it for frozen.
      keep(`${code}\n${record === 'LAYER' && code === 70 ? Number(value) & 1 : value}\n`);
    } else if (keeping && (code === 2 || code === 8)) keep(`${code}\n${value.replaceAll('\r', '')}\n`);
    return record !== 'EOF';
  });
  return { text: `${chunks.join('')}${pending.join('')}0\nEOF\n`, types };
}
