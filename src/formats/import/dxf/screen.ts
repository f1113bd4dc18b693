// Checks a DXF's structure and keeps only the groups that an import uses. dxf-parser cannot be given the rest: it
// loops for ever on a stray record in a table, throws on some valid flags, and prints unknown codes to stdout.
import { ImportError } from '../import-error';
import { MOST_CORNERS, MOST_SHAPES, tooMuch } from '../limits';
import { unescapeName } from './encoding';
import { Groups } from './groups';

const AGAIN = 'Save it again from the CAD program, as ASCII DXF.';
const PARSED_SECTIONS = ['BLOCKS', 'ENTITIES'];
/** The records that entities refer to, by section. */
const DEFINED = new Map([
  ['TABLES', ['LAYER', 'LTYPE']],
  ['OBJECTS', ['DICTIONARY', 'SPATIAL_FILTER', 'XRECORD']],
]);
const VARIABLES = ['$INSUNITS', '$LUNITS'];
/** Words, names, line types and the handle of an extension dictionary. */
const ENTITY_TEXTS = [1, 2, 3, 6, 8, 360];
const DEFINITION_TEXTS = [2, 5, 6, 102, 350, 360];
const MOST_GROUPS = 3 * MOST_CORNERS;

const isNumeric = (code: number): boolean =>
  (code >= 10 && code <= 99) || (code >= 210 && code <= 230) || code === 370 || code === 420;

interface Definition {
  type: string;
  groups: Groups;
}

/** What the file sets apart from its entities. Layers and line types go by name in upper case, and objects by handle. */
export interface Definitions {
  variables: Map<string, Groups>;
  layers: Map<string, Groups>;
  lineTypes: Map<string, Groups>;
  objects: Map<string, Definition>;
}

function indexOf(records: Definition[]): Definitions {
  const named = (wanted: string): Map<string, Groups> =>
    new Map(
      records
        .filter(({ type }) => type === wanted)
        .map(({ groups }) => [unescapeName(groups.text(2)).toUpperCase(), groups]),
    );
  return {
    variables: new Map(
      records.filter(({ type }) => VARIABLES.includes(type)).map(({ type, groups }) => [type, groups]),
    ),
    layers: named('LAYER'),
    lineTypes: named('LTYPE'),
    objects: new Map(records.map((record) => [record.groups.text(5).toUpperCase(), record])),
  };
}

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

/** The blocks and entities to parse, the types of entity among them, and the definitions. */
export function screen(source: string): { text: string; types: Set<string>; definitions: Definitions } {
  const chunks: string[] = [];
  const types = new Set<string>();
  const records: Definition[] = [];
  let defining: Groups | undefined;
  let pending: string[] = [];
  let [section, record, keeping, inBlock] = ['', '', false, false];
  let [groups, entities] = [0, 0];
  const count = (): void => {
    if (++groups > MOST_GROUPS) throw tooMuch('values', MOST_GROUPS);
  };
  const define = (type: string, wanted: string[] = []): void => {
    defining = wanted.includes(type) ? new Groups() : undefined;
    if (!defining) return;
    count();
    records.push({ type, groups: defining });
  };
  const keep = (text: string): void => {
    count();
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
    define(type, DEFINED.get(section));
    keeping = (inBlock || section === 'ENTITIES') && !ends && type !== 'SEQEND' && /^\w+$/.test(type);
    if (keeping) {
      keep(`0\n${type}\n`);
      types.add(type);
      if (type !== 'VERTEX' && ++entities > MOST_SHAPES) throw tooMuch('entities', MOST_SHAPES);
    }
    if (type === 'ENDBLK') [inBlock, keeping] = [false, false];
    if (ends && PARSED_SECTIONS.includes(section)) keep('0\nENDSEC\n');
    if (ends) section = '';
  };

  eachGroup(source, (code, value, line) => {
    if (code === 0) startRecord(value, line);
    else if (record === 'SECTION' && code === 2 && !section) {
      section = value;
      if (PARSED_SECTIONS.includes(value)) keep(`0\nSECTION\n2\n${value}\n`);
    } else if (section === 'HEADER' && code === 9) define(value, VARIABLES);
    else if (code === 101) keeping = false;
    else if (defining && (isNumeric(code) || DEFINITION_TEXTS.includes(code))) {
      count();
      defining.add(code, value);
    } else if (keeping && isNumeric(code)) {
      if (value === '' || !Number.isFinite(Number(value)))
        throw damaged(`"${value.slice(0, 20)}" is not a number`, line);
      keep(`${code}\n${value}\n`);
    } else if (keeping && ENTITY_TEXTS.includes(code)) keep(`${code}\n${value.replaceAll('\r', '')}\n`);
    return record !== 'EOF';
  });
  return { text: `${chunks.join('')}${pending.join('')}0\nEOF\n`, types, definitions: indexOf(records) };
}
