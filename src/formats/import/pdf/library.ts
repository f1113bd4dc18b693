// Opens a PDF with PDF.js, which is given no way to fetch anything.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { MOST_PIXELS } from '../limits';

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
export type Page = Awaited<ReturnType<Pdf['getPage']>>;

/** PDF.js uses these, and Node 20 lacks them. Without them it drops the rest of a page at its first font. */
function addMissing(): void {
  const add = (owner: object, name: string, value: unknown): void => {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  };
  add(ArrayBuffer.prototype, 'transferToFixedLength', function (this: ArrayBuffer, length = this.byteLength) {
    const copy = new Uint8Array(length);
    copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
    return copy.buffer;
  });
  add(Math, 'sumPrecise', (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value, 0));
}

export function openPdf(bytes: Uint8Array): Promise<Pdf> {
  addMissing();
  return getDocumentProxy(new Uint8Array(bytes), {
    verbosity: 0,
    disableFontFace: true,
    useSystemFonts: false,
    useWasm: false,
    useWorkerFetch: false,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    // A scan in black and white takes a bit for each pixel, and is often of a large sheet.
    maxImageSize: 4 * MOST_PIXELS,
  });
}

export type Operation = [name: string, values: unknown[]];

/** What draws a page, without its annotations. */
export async function operationsOf(page: Page): Promise<Operation[]> {
  const { OPS, AnnotationMode } = await getResolvedPDFJS();
  const names = new Map(Object.entries(OPS).map(([name, code]) => [code, name]));
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  return fnArray.map((code, i): Operation => {
    const values = argsArray[i] ?? [];
    // A path comes with the operation that paints it.
    return code === OPS.constructPath
      ? ['path', [names.get(values[0]), values[1]?.[0]]]
      : [names.get(code) ?? '', values];
  });
}
