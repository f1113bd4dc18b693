// One quick pass that makes a plan's text fit for `JSON.parse`, which is many times faster than building a tree.
import type { Refusal } from '../problem';
import { MOST_NESTING, MOST_VALUES, tooDeep, tooManyValues } from './limits';

const [QUOTE, BACKSLASH, SLASH, COMMA, COLON, SPACE] = [...'"\\/,: '].map((character) => character.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map((character) => character.charCodeAt(0));
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;

const opens = (code: number): boolean => code === OPEN_LIST || code === OPEN_OBJECT;
const closes = (code: number): boolean => code === CLOSE_LIST || code === CLOSE_OBJECT;

/** The offset of the quote that closes the string which opens at `start`. */
function closingQuote(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

export interface Strict {
  /** The text with spaces for its comments and trailing commas, so that offsets still hold. */
  json: string;
  keyCount: number;
  /** The limit that the text passes, and where. */
  excess?: { refusal: Refusal; offset: number };
}

export function toStrict(text: string): Strict {
  /** The starts and ends of what is to be blanked, in order. */
  const blanks: number[] = [];
  let [depth, values, keyCount] = [0, 0, 0];
  let [beforeLast, last, lastAt] = [OPEN_LIST, OPEN_LIST, 0];

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) continue;
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === SLASH) {
      COMMENT.lastIndex = at;
      if (!COMMENT.test(text)) break;
      blanks.push(at, COMMENT.lastIndex);
      at = COMMENT.lastIndex - 1;
      if (++values <= MOST_VALUES) continue;
    } else if (closes(code)) {
      depth--;
      if (last === COMMA && !opens(beforeLast) && beforeLast !== COMMA) {
        const comments = blanks.splice(blanks.findLastIndex((offset) => offset <= lastAt) + 1);
        blanks.push(lastAt, lastAt + 1);
        for (const offset of comments) blanks.push(offset);
      }
    } else if (code === COMMA || code === COLON || opens(code)) {
      values++;
      if (code === COLON) keyCount++;
      else if (code !== COMMA) depth++;
    }
    if (depth > MOST_NESTING || values > MOST_VALUES) {
      return {
        json: '',
        keyCount,
        excess: { refusal: depth > MOST_NESTING ? tooDeep() : tooManyValues(), offset: at },
      };
    }
    beforeLast = last;
    last = code;
    lastAt = at;
  }

  let json = '';
  for (let i = 0; i < blanks.length; i += 2) {
    json += text.slice(json.length, blanks[i]) + ' '.repeat(blanks[i + 1] - blanks[i]);
  }
  return { json: json + text.slice(json.length), keyCount };
}

/** In valid strict JSON, the start of the first key or value from `at` on, or of the closing bracket. */
export function nextToken(json: string, at: number): number {
  let code = json.charCodeAt(at);
  while (code <= SPACE || code === COMMA || code === COLON) code = json.charCodeAt(++at);
  return at;
}

/** In valid strict JSON, the end of the key or value that starts at `at`. */
export function endOfValue(json: string, at: number): number {
  for (let depth = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (depth === 0 && (code <= SPACE || code === COMMA || code === COLON || closes(code))) break;
    if (code === QUOTE) at = closingQuote(json, at);
    else if (opens(code)) depth++;
    else if (closes(code)) depth--;
  }
  return at;
}
