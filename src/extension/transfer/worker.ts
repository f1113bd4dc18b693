// Runs one import or export, off the extension host's thread.
import { parentPort, workerData } from 'node:worker_threads';
import { exportPlans } from '../../formats/export';
import { imageCandidates, importAsPlan, importIntoPlan, readSource, survey, type Imported } from '../../formats/import';
import type { SourceFile } from '../../formats/import/files';
import { ImportError } from '../../formats/import/import-error';
import type { ImportOptions, ReadChoice } from '../../formats/import/options';
import { readPlan } from '../../plan/read';
import { firstError } from '../../plan/problem';

async function importIntoText(file: SourceFile, options: ImportOptions, text: string): Promise<Imported> {
  const { plan, problems } = readPlan(text);
  if (plan) return importIntoPlan(await readSource(file, options, plan.source?.origin), options, text, plan);
  const error = firstError(problems);
  throw new Error(`Mend the plan first. On its line ${error?.line}: ${error?.message}`);
}

const TASKS = {
  exportPlans,
  imageCandidates,
  importAsPlan: async (file: SourceFile, options: ImportOptions) =>
    importAsPlan(await readSource(file, options), options),
  importIntoText,
  survey: async (file: SourceFile, choice: ReadChoice) => survey(await readSource(file, choice)),
};

export type Tasks = typeof TASKS;

export type Reply = { result: unknown } | { message: string; line?: number };

async function reply({ task, values }: { task: keyof Tasks; values: unknown[] }): Promise<Reply> {
  try {
    return { result: await (TASKS[task] as (...values: unknown[]) => unknown)(...values) };
  } catch (error) {
    return { message: (error as Error).message, line: error instanceof ImportError ? error.line : undefined };
  }
}

void reply(workerData).then((answer) => parentPort?.postMessage(answer));
