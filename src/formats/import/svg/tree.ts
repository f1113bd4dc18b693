// An SVG's elements. saxes reads nothing outside the text, and knows only the entities that it is given here.
import { SaxesParser } from 'saxes';
import { ImportError, reasonOf } from '../import-error';
import { MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';

/** Illustrator keeps namespaces and styles in entities. None is long, and none is expanded within another. */
const SHORT_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,500})"|'([^']{0,500})')/g;
const MOST_ENTITY_USES = 200_000;

export interface Element {
  tag: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
  parent?: Element;
  /** Only that of a style, a title or a text. */
  text: string;
}

export interface Tree {
  root: Element;
  byId: Map<string, Element>;
  css: string;
}

export const GROUPS = ['svg', 'g', 'a', 'switch'];

/** What a `use` copies. */
export function targetOf({ byId }: Tree, { tag, attributes }: Element): Element | undefined {
  const link = attributes.href ?? attributes[Object.keys(attributes).find((name) => name.endsWith(':href')) ?? ''];
  return tag === 'use' && link?.trim().startsWith('#') ? byId.get(link.trim().slice(1)) : undefined;
}

export function parseSvg(text: string): Tree {
  const parser = new SaxesParser();
  const elements: Element[] = [];
  let open: Element | undefined;
  let depth = 0;

  parser.on('doctype', (doctype) => {
    const entities = [...doctype.matchAll(SHORT_ENTITY)];
    if (entities.length > 0 && text.split('&').length > MOST_ENTITY_USES)
      throw tooMuch('XML entities', MOST_ENTITY_USES);
    for (const [, name, double, single] of entities) parser.ENTITIES[name] = double ?? single;
    parser.ENTITIES.nbsp = '\u00a0';
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_NESTING) throw tooMuch('levels of groups within groups', MOST_NESTING);
    const element = {
      tag: name.replace(/^\w+:(?=.)/, (prefix) => (/^(svg|ns\d+):$/.test(prefix) ? '' : prefix)),
      attributes,
      children: [],
      parent: open,
      text: '',
    };
    if (elements.push(element) > MOST_SHAPES) throw tooMuch('elements', MOST_SHAPES);
    // A tspan with a place of its own starts a new line.
    if (element.tag === 'tspan' && attributes.y) addText(' ');
    open?.children.push(element);
    open = element;
  });
  parser.on('closetag', () => {
    depth--;
    open = open?.parent;
  });
  const addText = (more: string): void => {
    let holder = open;
    while (holder?.tag === 'tspan' || holder?.tag === 'textPath') holder = holder.parent;
    if (holder && ['style', 'title', 'text'].includes(holder.tag)) holder.text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    const reason = reasonOf(error).replace(/^[\d:]+ /, '');
    if (reason.startsWith('undefined entity')) {
      const message =
        'This SVG uses an XML entity that it does not spell out, and none is read from outside. Save it as plain SVG.';
      throw new ImportError(message, parser.line);
    }
    const cutOff = /unclosed tag|unexpected end/.test(reason);
    const cause = cutOff ? 'is cut off: it stops before </svg>' : `is damaged (${reason})`;
    throw new ImportError(`This SVG ${cause}. Copy it again, or save it again from the drawing program.`, parser.line);
  });
  // Blank lines before the XML declaration are a common slip.
  parser.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).close();

  const [root] = elements;
  if (root.tag !== 'svg') throw new ImportError(`This is XML, but not SVG: it starts with <${root.tag}>.`);
  return {
    root,
    byId: new Map(
      elements.reverse().flatMap((element) => (element.attributes.id ? [[element.attributes.id, element]] : [])),
    ),
    css: elements
      .reverse()
      .filter(({ tag }) => tag === 'style')
      .map(({ attributes: { media }, text: css }) => (media ? `@media ${media}{${css}}` : css))
      .join('\n'),
  };
}
