// A text's value, and a jsonc-parser tree whose nodes are made only when they are asked for: few ever are.
import { printParseErrorCode, visit, type JSONVisitor, type Node, type NodeType } from 'jsonc-parser';
import type { Refusal } from '../problem';
import { MOST_PLAN_SIZE, tooLarge } from './limits';
import { endOfValue, nextToken, toStrict } from './strict';

export interface Span {
  offset: number;
  length: number;
}

export interface SyntaxFault extends Span {
  kind: ReturnType<typeof printParseErrorCode>;
  /** Whether any of the plan comes before it. */
  begun: boolean;
  inObject: boolean;
}

/** Sound JSON has a `root`; any other has a `fault` or is past a limit. */
export type Parsed =
  | { root: Node; value: unknown; keyCount: number }
  | { root?: undefined; fault: SyntaxFault }
  | { root?: undefined; fault?: undefined; refusal: Refusal };

const TYPES: Partial<Record<string, NodeType>> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};

export const textOf = (text: string, { offset, length }: Span): string => text.slice(offset, offset + length);

class LazyNode implements Node {
  readonly length: number;
  private found?: Node[];

  constructor(
    private readonly json: string,
    readonly offset: number,
    readonly parent?: Node,
    readonly type: NodeType = parent?.type === 'object' ? 'property' : (TYPES[json[offset]] ?? 'number'),
  ) {
    const end = endOfValue(json, offset);
    this.length = (type === 'property' ? endOfValue(json, nextToken(json, end)) : end) - offset;
  }

  private get isLeaf(): boolean {
    return this.type !== 'object' && this.type !== 'array' && this.type !== 'property';
  }

  get value(): unknown {
    return this.isLeaf ? JSON.parse(textOf(this.json, this)) : undefined;
  }

  get children(): Node[] | undefined {
    if (this.found || this.isLeaf) return this.found;
    const bracket = this.type === 'property' ? 0 : 1;
    const children: Node[] = [];
    for (let at = nextToken(this.json, this.offset + bracket); at < this.offset + this.length - bracket;) {
      const child = new LazyNode(this.json, at, this);
      children.push(child);
      at = nextToken(this.json, at + child.length);
    }
    // A copy has no spare capacity.
    return (this.found = children.slice());
  }
}

/** Only the first, since those after it mostly follow from it. */
function firstFault(text: string): SyntaxFault {
  const open: NodeType[] = [];
  let begun = false;
  let fault: SyntaxFault = { kind: 'ValueExpected', offset: text.length, length: 0, begun, inObject: false };
  const begin = (type: NodeType) => (): void => {
    open.push(type);
    begun = true;
  };
  const visitor: JSONVisitor = {
    onObjectBegin: begin('object'),
    onArrayBegin: begin('array'),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onError(code, offset, length) {
      fault = { kind: printParseErrorCode(code), offset, length, begun, inObject: open.at(-1) === 'object' };
      throw fault;
    },
  };
  try {
    visit(text, visitor, { allowTrailingComma: true });
  } catch (thrown) {
    if (thrown !== fault) throw thrown;
  }
  return fault;
}

export function parse(given: string): Parsed {
  if (given.length > MOST_PLAN_SIZE) return { refusal: tooLarge() };
  const text = given.startsWith('\ufeff') ? ` ${given.slice(1)}` : given;
  const { json, keyCount, excess } = toStrict(text);
  if (excess) {
    // An earlier fault, such as a lost quote or a file that is no plan, is the likelier cause.
    const start = text.slice(0, Math.min(excess.offset, 100_000));
    const fault = firstFault(start);
    return fault.offset + fault.length < start.length ? { fault } : { refusal: excess.refusal };
  }
  try {
    return { value: JSON.parse(json), root: new LazyNode(json, nextToken(json, 0)), keyCount };
  } catch {
    return { fault: firstFault(text) };
  }
}

export const keyOf = (property: Node): string => property.children?.[0].value;

/** A node as plain data. A repeated key and `__proto__` are left out, and `onSkipped` gets their key nodes. */
export function valueOf(node: Node, onSkipped?: (key: Node) => void): unknown {
  if (!node.children) return node.value;
  if (node.type === 'array') return node.children.map((child) => valueOf(child, onSkipped));
  const object: Record<string, unknown> = {};
  for (const { children: [keyNode, value] = [] } of node.children) {
    const key = keyNode.value;
    if (key === '__proto__' || Object.hasOwn(object, key)) onSkipped?.(keyNode);
    else object[key] = valueOf(value, onSkipped);
  }
  return object;
}

/** The keys in a value, `__proto__` aside. Fewer than were written means that `valueOf` would skip some. */
export function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) count += countKeys(item);
  } else {
    for (const key in value) if (key !== '__proto__') count += 1 + countKeys(value[key as keyof object]);
  }
  return count;
}
