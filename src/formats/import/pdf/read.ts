// One page of a PDF, in points and with y up.
import { longerSide } from '../../../geometry/box';
import { plural } from '../../../plan/words';
import { ImportError, reasonOf } from '../import-error';
import type { ReadChoice } from '../options';
import type { Sent } from '../thread/serve';
import { contentOf, firstPlan, isFramed, textOf } from './content';
import { readDrawn } from './drawn';
import { openPdf, type Pdf } from './library';
import { METRES_PER_POINT } from './pens';
import { readScan } from './scan';
import { scaleInText } from './sheet-scale';

async function readPage(pdf: Pdf, number?: number): Promise<Sent> {
  const count = pdf.numPages;
  if (number !== undefined && !(number >= 1 && number <= count))
    throw new ImportError(`There is no page ${number}: this PDF has ${plural(count, 'page')}.`);
  const content = await (number === undefined ? firstPlan(pdf) : contentOf(pdf, number));
  const { labels, lines } = await textOf(content);
  const { ratio, notes, warnings } = scaleInText(lines, longerSide(content.box), isFramed(content));
  const metresPerUnit = ratio && ratio * METRES_PER_POINT;
  const metre = metresPerUnit && 1 / metresPerUnit;
  const drawing = await (content.isScan ? readScan(content, metre) : readDrawn(pdf, content, metre));
  return {
    ...drawing,
    labels,
    pages: { count, taken: content.page.pageNumber },
    pixels: true,
    paperMetresPerUnit: METRES_PER_POINT,
    metresPerUnit,
    notes: [...notes, ...(drawing.notes ?? [])],
    warnings: [...warnings, ...(drawing.warnings ?? [])],
  };
}

export async function readPdf(bytes: Uint8Array, { page }: ReadChoice): Promise<Sent> {
  let pdf: Pdf | undefined;
  try {
    pdf = await openPdf(bytes);
    return await readPage(pdf, page);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    if ((error as Error).name === 'PasswordException')
      throw new ImportError('This PDF needs a password. Open it, and print the page to a new PDF.');
    throw new ImportError(`This PDF is damaged (${reasonOf(error)}). Copy it again, or print it to a new PDF.`);
  } finally {
    await pdf?.destroy();
  }
}
