// Export…
import * as vscode from 'vscode';
import { startBoundSearch } from '../../formats/export/bound';
import {
  EXPORT_FORMATS,
  formatOfFile,
  stemOf,
  whyNotTogether,
  type ExportFormat,
  type PlanToExport,
} from '../../formats/export/formats';
import { replaceFile } from '../../formats/replace-file';
import type { Plan } from '../../plan/format';
import { checkedPlanFor } from '../commands/checked-plan';
import { folderOf, nameOf } from '../documents';
import { showError, showInformation, showWarning } from '../notify';
import { openOutside } from '../open-outside';
import { hasEnding } from '../paths';
import { findImage, readImage } from '../preview/image';
import type { Services } from '../services';
import { runInWorker } from './run';

interface Found {
  document: vscode.TextDocument;
  plan: Plan;
}

const MOST_PLANS_OFFERED = 500;
const [REPORT] = EXPORT_FORMATS;
const BUILDING = {
  name: 'building',
  label: 'Building report',
  detail: 'Several plans, one for each storey, with one parts list',
} as const;

/** "floor-2" comes before "floor-10". */
const inOrder = (uris: vscode.Uri[]): vscode.Uri[] =>
  uris.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));

async function askFormat(
  document: vscode.TextDocument,
  several: boolean,
): Promise<Format | typeof BUILDING | undefined> {
  const formats = EXPORT_FORMATS.map((format) => ({ ...format, description: `.${format.name}` }));
  const options = { title: `Export ${nameOf(document)}`, placeHolder: 'As what?', matchOnDescription: true };
  return vscode.window.showQuickPick(several ? [...formats, BUILDING] : formats, options);
}

/** `plans`, and the document's own even if it is unsaved or outside the workspace. */
async function askStoreys({ uri: own }: vscode.TextDocument, plans: vscode.Uri[]): Promise<vscode.Uri[] | undefined> {
  const items = inOrder([own, ...plans]).map((uri) => ({
    label: nameOf({ uri }),
    description: vscode.workspace.asRelativePath(uri),
    picked: uri === own,
    uri,
  }));
  const options = { title: BUILDING.label, placeHolder: 'Which plans?', canPickMany: true } as const;
  return (await vscode.window.showQuickPick(items, options))?.map(({ uri }) => uri);
}

/** Undefined if any has an error, which the user has then been told of. */
async function checkedPlans({ analyses }: Services, uris: vscode.Uri[]): Promise<Found[] | undefined> {
  const plans: Found[] = [];
  for (const uri of uris) {
    const found = await checkedPlanFor(analyses, uri);
    if (!found) return undefined;
    plans.push(found);
  }
  return plans.length > 0 ? plans : undefined;
}

type Format = (typeof EXPORT_FORMATS)[number];

/** Several plans that are selected in the Explorer make one report, with no question asked. */
async function askWhat(
  services: Services,
  given?: vscode.Uri,
  selected?: vscode.Uri[],
): Promise<{ plans?: Found[]; format: Format } | undefined> {
  if (Array.isArray(selected) && selected.length > 1) {
    return { plans: await checkedPlans(services, inOrder(selected)), format: REPORT };
  }
  const found = await checkedPlanFor(services.analyses, given);
  if (!found) return undefined;
  const all = await vscode.workspace.findFiles('**/*.sensorplan.json', '**/node_modules/**', MOST_PLANS_OFFERED);
  const others = all.filter((uri) => uri.toString() !== found.document.uri.toString());
  const format = await askFormat(found.document, others.length > 0);
  if (format?.name !== BUILDING.name) return format && { plans: [found], format };
  return { plans: await checkedPlans(services, (await askStoreys(found.document, others)) ?? []), format: REPORT };
}

function askWhere(plans: Found[], { name, label }: Format): Thenable<vscode.Uri | undefined> {
  const [{ document }] = plans;
  const folder = folderOf(document.uri);
  const stem = plans.length > 1 ? 'building' : stemOf(nameOf(document));
  // A plan is often named after the drawing that it came from, which the export must not land on.
  const fileName = `${stem}-${name === 'html' ? 'report' : 'sensors'}.${name}`;
  return vscode.window.showSaveDialog({
    title: `Export ${plans.length > 1 ? `${plans.length} plans` : nameOf(document)}`,
    saveLabel: 'Export',
    defaultUri: folder && vscode.Uri.joinPath(folder, fileName),
    filters: { [label]: [name] },
  });
}

async function imageOf({ document, plan }: Found): Promise<{ bytes?: Uint8Array; problem?: string }> {
  const file = plan.floorplan?.image?.file;
  if (file === undefined) return {};
  const found = await findImage(document.uri, file);
  return found.problem === undefined ? readImage(found.uri, file) : found;
}

/** Undefined if the user cancels. */
function searchForBound(plan: Plan): Thenable<{ lowerBound?: number } | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Proving a lower bound', cancellable: true };
  return vscode.window.withProgress(options, async (_, token) => {
    const search = startBoundSearch(plan);
    token.onCancellationRequested(search.abort);
    const lowerBound = await search.result;
    return token.isCancellationRequested ? undefined : { lowerBound };
  });
}

/** VS Code empties a file before it writes, so a full disk would cost the old content. */
async function save(uri: vscode.Uri, text: string): Promise<void> {
  if (uri.scheme !== 'file') return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  await vscode.workspace.fs.createDirectory(vscode.Uri.joinPath(uri, '..'));
  replaceFile(uri.fsPath, text);
}

async function offerToOpen(uri: vscode.Uri, format: ExportFormat, notes: string[]): Promise<void> {
  const tell = notes.length > 0 ? showWarning : showInformation;
  if (!(await tell([`Exported ${nameOf({ uri })}.`, ...notes].join(' '), 'Open'))) return;
  // The desktop's own programs cannot reach a file on a remote machine.
  const outside = uri.scheme === 'file' && !vscode.env.remoteName && format !== 'geojson';
  await (outside ? openOutside(uri) : vscode.commands.executeCommand('vscode.open', uri));
}

const plainly = ({ document, plan }: Found): PlanToExport => ({ plan, fileName: nameOf(document) });

/** The plans with their bounds and images, and why any image is missing. Undefined if the user cancels. */
async function forReport(
  { solves }: Services,
  plans: Found[],
): Promise<{ given: PlanToExport[]; notes: string[] } | undefined> {
  const [given, notes]: [PlanToExport[], string[]] = [[], []];
  for (const found of plans) {
    const known = solves.lowerBoundFor(found.plan);
    const bound = known === undefined ? await searchForBound(found.plan) : { lowerBound: known };
    if (!bound) return undefined;
    const { bytes, problem } = await imageOf(found);
    given.push({ ...plainly(found), ...bound, image: bytes });
    if (problem) notes.push(problem);
  }
  return { given, notes };
}

async function runExport(services: Services, given?: vscode.Uri, selected?: vscode.Uri[]): Promise<void> {
  const what = await askWhat(services, given, selected);
  const plans = what?.plans;
  const uri = plans && (await askWhere(plans, what.format));
  if (!plans || !uri) return;
  const format = formatOfFile(uri.path) ?? what.format.name;
  try {
    if (hasEnding(uri.path) || plans.some(({ document }) => uri.toString() === document.uri.toString())) {
      throw new Error('That is the name of a plan. Choose another.');
    }
    const obstacle = whyNotTogether(plans.map(plainly), format);
    if (obstacle) throw new Error(obstacle);
    const ready = format === 'html' ? await forReport(services, plans) : { given: plans.map(plainly), notes: [] };
    const exported = ready && (await runInWorker('Exporting', 'exportPlans', ready.given, format));
    if (!exported) return;
    await save(uri, exported.text);
    void offerToOpen(uri, format, [...exported.notes, ...ready.notes]);
  } catch (error) {
    void showError(`Cannot export ${nameOf({ uri })}. ${(error as Error).message}`);
  }
}

export const registerExport = (services: Services): vscode.Disposable =>
  vscode.commands.registerCommand('sensorplan.export', (uri, selected) => runExport(services, uri, selected));
