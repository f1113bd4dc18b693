// Text to a jsonc-parser tree. Its own `parseTree` cannot be stopped part-way, which the limits need.
import { printParseErrorCode, visit, type Node, type NodeType } from 'jsonc-parser';
import { Refusal } from '../problem';
import { formatNumber } from '../words';

export interface Span {
  offset: number;
  length: number;
}

export interface SyntaxFault extends Span {
  kind: ReturnType<typeof printParseErrorCode>;
}

export interface Tree {
  /** As much as could be made out. Undefined for no value at all, and past a limit. */
  root?: Node;
  /** The first fault only: those after it mostly follow from it. */
  fault?: SyntaxFault;
  refusal?: Refusal;
}

/** Bytes of a plan's file, and characters of its text. */
export const MOST_PLAN_SIZE = 50_000_000;
/** Keys, values, lists and objects in a plan: a listed point is three. */
export const MOST_VALUES = 3_000_000;
export const MOST_NESTING = 64;

const USE_GENERATORS = 'Use generators in place of listed points, or split the floor into several plans.';
export const TOO_LARGE = `This plan is larger than the limit of ${MOST_PLAN_SIZE / 1e6} MB. ${USE_GENERATORS}`;
const TOO_MANY = `This plan holds more than the limit of ${formatNumber(MOST_VALUES)} values. ${USE_GENERATORS}`;
const TOO_DEEP = `Brackets are nested more than ${MOST_NESTING} deep, and no plan needs more than 8. Remove the extra ones.`;

type Growing = { -readonly [Key in keyof Node]: Node[Key] };

function grow(text: string, tree: Tree): void {
  let open: Growing | undefined;
  let depth = 0;
  let count = 0;

  const tally = (): void => {
    if (++count > MOST_VALUES) throw new Refusal('too-large', TOO_MANY, []);
  };
  const add = (type: NodeType, offset: number, length: number, value?: unknown, children?: Node[]): Node => {
    tally();
    const node = { type, offset, length, value, children, parent: open };
    if (open) open.children?.push(node);
    else tree.root = node;
    return node;
  };
  const close = (end: number): void => {
    if (!open) return;
    open.length = end - open.offset;
    // A copy has no spare capacity, which halves the memory of a list of points.
    open.children = open.children?.slice();
    open = open.parent;
  };
  const endProperty = (end: number): void => {
    if (open?.type === 'property') close(end);
  };
  const begin = (type: NodeType, offset: number): void => {
    if (++depth > MOST_NESTING) throw new Refusal('too-deep', TOO_DEEP, []);
    open = add(type, offset, 0, undefined, []);
  };
  const end = (offset: number, length: number): void => {
    depth--;
    endProperty(offset);
    close(offset + length);
    endProperty(offset + length);
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin('object', offset),
      onArrayBegin: (offset) => begin('array', offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset, length) {
        endProperty(offset);
        open = add('property', offset, 0, undefined, []);
        add('string', offset, length, key);
      },
      onLiteralValue(value, offset, length) {
        add(value === null ? 'null' : (typeof value as NodeType), offset, length, value);
        endProperty(offset + length);
      },
      onError(code, offset, length) {
        tally();
        tree.fault ??= { kind: printParseErrorCode(code), offset, length };
      },
    },
    { allowTrailingComma: true },
  );
}

export function parseTree(text: string): Tree {
  if (text.length > MOST_PLAN_SIZE) return { refusal: new Refusal('too-large', TOO_LARGE, []) };
  const tree: Tree = {};
  try {
    grow(text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text, tree);
    return tree;
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error };
    throw error;
  }
}

export const keyOf = (property: Node): string => property.children?.[0].value;

export const textOf = (text: string, { offset, length }: Span): string => text.slice(offset, offset + length);

/** A node as plain data. A repeated key and `__proto__` are left out, and `onSkipped` gets their key nodes. */
export function valueOf(node: Node, onSkipped?: (key: Node) => void): unknown {
  if (!node.children) return node.value;
  if (node.type === 'array') return node.children.map((child) => valueOf(child, onSkipped));
  const object: Record<string, unknown> = {};
  for (const { children: [key, value] = [] } of node.children) {
    if (key.value === '__proto__' || Object.hasOwn(object, key.value)) onSkipped?.(key);
    else if (value) object[key.value] = valueOf(value, onSkipped);
  }
  return object;
}
