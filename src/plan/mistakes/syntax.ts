// Names the cause of a fault in the JSON itself.
import type { Problem } from '../problem';
import { textOf, type Span, type SyntaxFault } from '../text/tree';
import { error } from './mistake';
import { quote } from './suggest';

/** How much of the text either side of a fault is looked at. */
const CONTEXT = 200;

interface Context extends SyntaxFault {
  token: string;
  /** The fault's line up to it, and from it on. */
  before: string;
  after: string;
}

/** A message, and a span if the fault's own is not the best. */
type Cause = (Partial<Span> & { message: string }) | undefined;

const NO_CLOSING_QUOTE = 'This text has no closing quote (").';
const CURLY_QUOTES = 'Use straight quotes ("), not curly ones. A word processor changes them.';

export function decimalComma(written: string): string {
  const [whole, fraction] = written.split(',');
  const thousands = fraction.length === 3 && whole !== '0' ? `, or ${whole}${fraction} if it marks thousands` : '';
  return `${written} has a comma. Write a decimal point: ${whole}.${fraction}${thousands}.`;
}

function curlyClosingQuote({ before, token, offset }: Context): Cause {
  const match = /(?<=(?:^|[{[,:])\s*"[^"“”]*)[“”](?=\s*(?:[:,\]}]|$))/.exec(before + token);
  return match ? { message: CURLY_QUOTES, offset: offset - before.length + match.index, length: 1 } : undefined;
}

/** Text that lacks its closing quote ends at the quote which should open the next key. */
function lostQuote({ kind, before, offset }: Context): Cause {
  const [, text] = /("[^"]*?)\s*[,:][\s{[]*"$/.exec(before) ?? [];
  if (kind !== 'InvalidSymbol' || !text) return undefined;
  return {
    message: NO_CLOSING_QUOTE,
    offset: offset - before.length + before.lastIndexOf(text, before.length - 2),
    length: text.length,
  };
}

function misspeltNumber({ kind, token, before, after, offset }: Context): Cause {
  const around = (head: string, tail: string): Span => ({ offset: offset - head.length, length: (head + tail).length });
  const digits = /^[\d.]+/.exec(after)?.[0];
  const [, number, between] = /(?<![\w"])(-?\d[\d.]*)(,| ?)$/.exec(before) ?? [];
  if (digits && between === ',' && kind === 'PropertyNameExpected') {
    return { message: decimalComma(`${number},${digits}`), ...around(`${number},`, digits) };
  }
  if (digits && between === '' && /^-?0$/.test(number)) {
    const comma = /\d,0$/.test(before) ? ' For decimals write a point, not a comma.' : '';
    return { message: `A number cannot start with 0 and another digit.${comma}`, ...around(number, digits) };
  }
  if (kind === 'UnexpectedEndOfNumber') return { message: `The number ${quote(token)} lacks a digit at its end.` };
  if (kind !== 'InvalidSymbol') return undefined;
  if (number && between !== ',' && /^[\p{L}°%'′]/u.test(token)) {
    const message = `Write ${number} without ${quote(token)}: angles are in degrees, and lengths in the plan's "units".`;
    return { message, ...around(number + between, token) };
  }
  if (/^[−–—]\d/.test(token)) return { message: `${quote(token[0])} is not a minus sign. Type "-".` };
  const [loose] = /^(\+\.?\d[\d.]*|-?\.\d+)/.exec(after) ?? [];
  if (loose && !number && Number.isFinite(Number(loose))) {
    return { message: `Write ${Number(loose)}, not ${loose}.`, length: loose.length };
  }
  return undefined;
}

function strangeSymbol({ kind, token, after }: Context): Cause {
  if (kind !== 'InvalidSymbol') return undefined;
  if (/^[“”„‟‘’«»]/.test(token)) return { message: CURLY_QUOTES };
  if (token.startsWith('```')) return { message: 'This is a Markdown fence. Delete it, and the one at the end.' };
  if (/^['`]/.test(token)) return { message: 'Use double quotes ("), not single ones.' };
  if (/^(<{7}|={7}|>{7})/.test(token)) return { message: 'This marks a merge conflict. Keep one side of it.' };
  if (/^[#/]/.test(token)) return { message: 'A comment starts with //, or stands between /* and */.' };
  if (/^[\p{Z}\p{C}]/u.test(token)) {
    const code = token.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const name = /^\p{Z}/u.test(token) ? 'a non-breaking or other special space' : 'an invisible character';
    return { message: `This is ${name} (U+${code}). Delete it, or type a plain space.`, length: 1 };
  }
  if (token.startsWith(';')) return { message: 'Separate items with a comma, not a semicolon.', length: 1 };
  if (token.startsWith('=')) return { message: 'Put a colon after a key, not "=".', length: 1 };
  if (/^[()]/.test(token)) return { message: 'Use square brackets, as in [x, y].', length: 1 };
  if (/^\w+\s*:/.test(after)) return { message: `Put this key in double quotes: ${quote(token)}.` };
  return undefined;
}

function strangeWord(token: string): string {
  if (/^(true|false)$/i.test(token)) return `Write ${token.toLowerCase()} in lower case.`;
  if (/^(nan|inf|infinity|none|null|undefined)$/i.test(token)) {
    return `${token} is not allowed in a plan. Give a number, or leave the key out.`;
  }
  return `${quote(token)} is not a number, true or false. If it is text, put it in double quotes.`;
}

function plainMessage({ kind, token, inObject }: Context): string {
  switch (kind) {
    case 'InvalidSymbol':
      return strangeWord(token);
    case 'UnexpectedEndOfString':
      return NO_CLOSING_QUOTE;
    case 'UnexpectedEndOfComment':
      return 'This comment has no closing */.';
    case 'InvalidUnicode':
    case 'InvalidEscapeCharacter':
      return 'A backslash in text must be doubled (\\\\). In a path, / works too.';
    case 'InvalidCharacter':
      return 'This text holds a tab or another control character. Delete it, or write \\t for a tab.';
    case 'EndOfFileExpected':
      return 'The plan has already ended here. Look for a "}" too many before this, or delete the rest.';
    case 'ColonExpected':
      return 'A colon is missing after the key before this.';
    case 'PropertyNameExpected':
      return `A key in double quotes should come here${/[{[]/.test(token) ? ', or a "}" is missing before this' : ''}.`;
    case 'CommaExpected':
      if (token === ':') return 'A key cannot stand in a list. A "]" or a "{" is missing before it.';
      if (token === '}') return 'A "]" is missing before this "}", or this is one too many.';
      if (token === ']') return 'A "}" is missing before this "]", or this is one too many.';
      return inObject && token === '{'
        ? 'A "}" and a comma are missing before this.'
        : 'A comma is missing before this.';
    default:
      return token === ','
        ? 'A value is missing before this comma, or it is one too many.'
        : 'A value is missing here.';
  }
}

function causeOf(text: string, fault: SyntaxFault): NonNullable<Cause> {
  const { kind, offset, begun } = fault;
  if (offset >= text.length) {
    if (!begun) return { message: 'The plan is empty. It needs "sites", "targets" and "coverage".', offset: 0 };
    const missing = { CloseBraceExpected: 'a "}"', CloseBracketExpected: 'a "]"' }[kind as string] ?? 'a value';
    return { message: `The plan ends too soon: ${missing} is missing.`, offset: text.trimEnd().length - 1, length: 1 };
  }
  const context = {
    ...fault,
    token: textOf(text, { offset, length: Math.min(fault.length, CONTEXT) }),
    before: text.slice(Math.max(0, offset - CONTEXT), offset).replace(/^[^]*[\r\n]/, ''),
    after: text.slice(offset, offset + CONTEXT).replace(/[\r\n][^]*/, ''),
  };
  if (!begun && !/^([#/\p{Z}]|<{7})/u.test(context.token) && !text.includes('"sites"')) {
    return { message: 'This is not a plan, which starts with "{". If it is a drawing or a table, import it.' };
  }
  return (
    curlyClosingQuote(context) ??
    lostQuote(context) ??
    misspeltNumber(context) ??
    strangeSymbol(context) ?? { message: plainMessage(context) }
  );
}

export function syntaxMistake(text: string, fault: SyntaxFault): Problem & Span {
  const { message, offset = fault.offset, length = Math.min(fault.length, CONTEXT) } = causeOf(text, fault);
  return { ...error('syntax', message, []), offset, length };
}
