// Small plans with known answers: the ties of "covered", and least costs found by trying every subset of the sites.
import { expect, test } from 'vitest';
import cases from './fixtures/cases.json';
import { runJson, scratchFolder } from './run';

const { save } = scratchFolder();

test.concurrent.each(cases.map((known, index) => [known.name, known, index]))('%s', async (_, known, index) => {
  const { status, json } = await runJson(known.check ? 'check' : 'solve', save(`${index}.sensorplan.json`, known.plan));
  expect({ ...json.targets, cost: json.cost }).toMatchObject(known.check ?? known.solve);
  expect(status).toBe(json.targets.covered === json.targets.total ? 0 : 1);
  if (known.solve) expect(json).toMatchObject({ optimal: true, lowerBound: json.cost });
});
