// Completion, hover and the outline, from the schema. This runs VS Code's JSON service itself instead of joining the
// built-in JSON server, which would report every mistake a second time in its own words.
import * as vscode from 'vscode';
import * as json from 'vscode-json-languageservice';
import schema from '../../../schemas/sensorplan.schema.json';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT } from '../../plan/units';
import { LANGUAGE } from '../documents';
import { catalogueSnippets, ENTRY_SNIPPETS } from './entry-snippets';

/** The outline is rebuilt after each edit on the extension host's thread, so a very long plan goes without. */
const MOST_OUTLINED_CHARACTERS = 1_000_000;

function createService(units: Units = 'm'): json.LanguageService {
  const definitions = Object.entries(schema.definitions).map(([name, definition]) => [
    name,
    { ...definition, defaultSnippets: ENTRY_SNIPPETS[name] },
  ]);
  const sensors = { ...schema.properties.sensors, defaultSnippets: catalogueSnippets(units) };
  const properties = { ...schema.properties, sensors };
  const text = JSON.stringify({ ...schema, properties, definitions: Object.fromEntries(definitions) });
  const service = json.getLanguageService({
    // Whatever address a plan's `$schema` gives, the answer is our schema, and nothing is fetched.
    schemaRequestService: async () => text,
    clientCapabilities: json.ClientCapabilities.LATEST,
  });
  service.configure({ schemas: [{ uri: 'sensorplan://schema', fileMatch: ['*'] }] });
  return service;
}

function unitsOf({ root }: json.JSONDocument): Units {
  const written = root?.type === 'object' && root.properties.find(({ keyNode }) => keyNode.value === 'units');
  const units = written ? `${written.valueNode?.value}` : '';
  return Object.hasOwn(METRES_PER_UNIT, units) ? (units as Units) : 'm';
}

const toRange = ({ start, end }: json.Range): vscode.Range =>
  new vscode.Range(start.line, start.character, end.line, end.character);

const toMarkdown = (content: json.MarkupContent | json.MarkedString): vscode.MarkdownString =>
  new vscode.MarkdownString(typeof content === 'string' ? content : content.value);

// The protocol numbers its kinds from 1, and the API from 0.
function toCompletion({
  label,
  kind,
  documentation,
  filterText,
  textEdit,
  command,
}: json.CompletionItem): vscode.CompletionItem {
  const item = new vscode.CompletionItem(label, kind && kind - 1);
  item.documentation = typeof documentation === 'object' ? toMarkdown(documentation) : documentation;
  // After a key that has several values to offer, this lists them.
  item.command = command;
  // A snippet is found by its name, not by its text.
  item.filterText = kind === json.CompletionItemKind.Property ? filterText : undefined;
  if (textEdit && 'range' in textEdit) {
    item.range = toRange(textEdit.range);
    item.insertText = new vscode.SnippetString(textEdit.newText);
  }
  return item;
}

function toSymbol({ name, detail, kind, range, selectionRange, children }: json.DocumentSymbol): vscode.DocumentSymbol {
  const symbol = new vscode.DocumentSymbol(name, detail ?? '', kind - 1, toRange(range), toRange(selectionRange));
  symbol.children = children?.map(toSymbol) ?? [];
  return symbol;
}

export function registerSchemaHelp(): vscode.Disposable {
  const service = createService();
  const completers: Partial<Record<Units, json.LanguageService>> = { m: service };
  const parses = new WeakMap<vscode.TextDocument, { text: json.TextDocument; tree: json.JSONDocument }>();
  function parse(document: vscode.TextDocument): { text: json.TextDocument; tree: json.JSONDocument } {
    let parsed = parses.get(document);
    if (parsed?.text.version !== document.version) {
      const text = json.TextDocument.create('file:///plan', LANGUAGE, document.version, document.getText());
      parses.set(document, (parsed = { text, tree: service.parseJSONDocument(text) }));
    }
    return parsed;
  }

  return vscode.Disposable.from(
    vscode.languages.registerCompletionItemProvider(
      LANGUAGE,
      {
        async provideCompletionItems(document, position) {
          const { text, tree } = parse(document);
          const units = unitsOf(tree);
          const completer = (completers[units] ??= createService(units));
          return (await completer.doComplete(text, position, tree))?.items.map(toCompletion);
        },
      },
      '"',
      ':',
    ),
    vscode.languages.registerHoverProvider(LANGUAGE, {
      async provideHover(document, position) {
        const { text, tree } = parse(document);
        const hover = await service.doHover(text, position, tree);
        return hover && new vscode.Hover([hover.contents].flat().map(toMarkdown), hover.range && toRange(hover.range));
      },
    }),
    vscode.languages.registerDocumentSymbolProvider(LANGUAGE, {
      provideDocumentSymbols(document) {
        if (document.getText().length > MOST_OUTLINED_CHARACTERS) return [];
        const { text, tree } = parse(document);
        return service.findDocumentSymbols2(text, tree, { resultLimit: 2000 }).map(toSymbol);
      },
    }),
  );
}
