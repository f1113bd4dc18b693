// Runs one import or export, off the extension host's thread.
import { parentPort, workerData } from 'node:worker_threads';
import { exportPlan } from '../../formats/export';
import { imageCandidates, importAsPlan, importIntoPlan, survey, type Imported } from '../../formats/import';
import type { SourceFile } from '../../formats/import/files';
import { ImportError } from '../../formats/import/import-error';
import type { ImportOptions } from '../../formats/import/options';
import { readPlan } from '../../plan/read';
import { firstError } from '../../plan/problem';

function importIntoText(file: SourceFile, options: ImportOptions, text: string): Imported {
  const { plan, problems } = readPlan(text);
  if (plan) return importIntoPlan(file, options, text, plan);
  const error = firstError(problems);
  throw new Error(`Mend the plan first. On its line ${error?.line}: ${error?.message}`);
}

const TASKS = { exportPlan, imageCandidates, importAsPlan, importIntoText, survey };

export type Tasks = typeof TASKS;

export type Reply = { result: unknown } | { message: string; line?: number };

function reply({ task, values }: { task: keyof Tasks; values: unknown[] }): Reply {
  try {
    return { result: (TASKS[task] as (...values: unknown[]) => unknown)(...values) };
  } catch (error) {
    return { message: (error as Error).message, line: error instanceof ImportError ? error.line : undefined };
  }
}

parentPort?.postMessage(reply(workerData));
