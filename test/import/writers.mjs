// Small writers of the formats whose readers are loaded when used. Each draws the same house of two rooms.
import {
  ACadVersion,
  BlockRecord,
  CadDocument,
  DwgWriter,
  Insert,
  Layer,
  LwPolyline,
  XY,
  XYZ,
} from '@node-projects/acad-ts';
import { encode } from 'fast-png';
import { readSource } from '../../src/formats/import';
import { file, imported } from './support.mjs';

/** Reads in the format's own thread, as the command line does. */
export const loaded = async (name, bytes, options = {}) =>
  imported(await readSource(file(name, bytes), options), options);

/** 12 × 8 m, as [left, bottom, right, top]. The partition has a doorway from y = 3 to 4. */
export const OUTER = [
  [0, 0, 12, 0.3],
  [0, 7.7, 12, 8],
  [0, 0, 0.3, 8],
  [11.7, 0, 12, 8],
];
export const PARTITION = [
  [6, 0.3, 6.15, 3],
  [6, 4, 6.15, 7.7],
];

/** A page is { content, size, more }. `objects` are numbered from 4, and streams among them are [dictionary, bytes]. */
export function pdf(pages, { objects = [], resources = '', catalogue = '' } = {}) {
  const first = 4 + objects.length;
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalogue} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, i) => `${first + 2 * i} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...objects,
    ...pages.flatMap(({ content, size = [842, 595], more = '' }, i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.join(' ')}] ${more} /Contents ${first + 2 * i + 1} 0 R
        /Resources << /Font << /F 3 0 R >> ${resources} >> >>`,
      ['', content],
    ]),
  ];
  const stream = ([keys, data]) =>
    `<< ${keys} /Length ${data.length} >>\nstream\n${Buffer.from(data).toString('latin1')}\nendstream`;
  let text = '%PDF-1.5\n';
  const places = all.map((body, i) => {
    const at = text.length;
    text += `${i + 1} 0 obj\n${Array.isArray(body) ? stream(body) : body}\nendobj\n`;
    return `${String(at).padStart(10, '0')} 00000 n \n`;
  });
  const size = all.length + 1;
  text += `xref\n0 ${size}\n0000000000 65535 f \n${places.join('')}trailer\n<< /Root 1 0 R /Size ${size} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text, 'latin1');
}

/** Storeys of { name, elevation, elements }, and elements of { type, box, from, to, material, opening }, in metres. */
export function ifc(storeys, { perMetre = 1000 } = {}) {
  const lines = [];
  const add = (type, values) => `#${lines.push(`#${lines.length + 1}=IFC${type}(${values});`)}`;
  const rooted = (type, name, values) =>
    add(type, `'${String(lines.length).padStart(22, '0')}',$,'${name}',$,${values}`);
  const real = (metres) => (metres * perMetre).toFixed(4);
  const point = (...at) => add('CARTESIANPOINT', `(${at.map(real)})`);
  const axes = (...at) => add('AXIS2PLACEMENT3D', `${point(...at)},$,$`);
  const context = add('GEOMETRICREPRESENTATIONCONTEXT', `$,'Model',3,1.E-05,${axes(0, 0, 0)},$`);
  const metre = add('SIUNIT', `*,.LENGTHUNIT.,${perMetre === 1000 ? '.MILLI.' : '$'},.METRE.`);
  const factor = add('MEASUREWITHUNIT', `IFCLENGTHMEASURE(${(1 / perMetre).toFixed(6)}),${metre}`);
  const unit = perMetre === 1000 ? metre : add('CONVERSIONBASEDUNIT', `$,.LENGTHUNIT.,'FOOT',${factor}`);
  rooted('PROJECT', 'House', `$,$,$,(${context}),${add('UNITASSIGNMENT', `(${unit})`)}`);
  for (const { name, elevation, elements } of storeys) {
    const place = add('LOCALPLACEMENT', `$,${axes(0, 0, elevation)}`);
    const storey = rooted('BUILDINGSTOREY', name, `$,${place},$,$,.ELEMENT.,${real(elevation)}`);
    const element = ({ type = 'WALL', box: [left, bottom, right, top], from = 0, to = 3, material, opening }) => {
      const middle = add('AXIS2PLACEMENT2D', `${point((left + right) / 2, (bottom + top) / 2)},$`);
      const profile = add('RECTANGLEPROFILEDEF', `.AREA.,$,${middle},${real(right - left)},${real(top - bottom)}`);
      const solid = add(
        'EXTRUDEDAREASOLID',
        `${profile},${axes(0, 0, from)},${add('DIRECTION', '(0.,0.,1.)')},${real(to - from)}`,
      );
      const shape = add(
        'PRODUCTDEFINITIONSHAPE',
        `$,$,(${add('SHAPEREPRESENTATION', `${context},'Body','SweptSolid',(${solid})`)})`,
      );
      const rest = ['DOOR', 'WINDOW'].includes(type) ? '$,$,$,$,$,$' : '$,$';
      const id = rooted(type, type, `$,${add('LOCALPLACEMENT', `${place},${axes(0, 0, 0)}`)},${shape},${rest}`);
      if (opening) rooted('RELVOIDSELEMENT', '', `${id},${element({ ...opening, type: 'OPENINGELEMENT' })}`);
      const layers = material?.map((name) => add('MATERIALLAYER', `${add('MATERIAL', `'${name}',$,$`)},10.,$,$,$,$,$`));
      if (layers) rooted('RELASSOCIATESMATERIAL', '', `(${id}),${add('MATERIALLAYERSET', `(${layers}),$,$`)}`);
      return id;
    };
    rooted('RELCONTAINEDINSPATIALSTRUCTURE', '', `(${elements.map(element)}),${storey}`);
  }
  const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));`;
  return Buffer.from(
    `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`,
  );
}

export const PIXELS_PER_METRE = 50;
const MARGIN = 2;

/** The house with 2 m of paper round it. `shadeAt` takes metres, with y up. */
export function raster(shadeAt, perMetre = PIXELS_PER_METRE) {
  const [width, height] = [16 * perMetre, 12 * perMetre];
  const data = new Uint8Array(width * height).map((_, i) =>
    shadeAt(((i % width) + 0.5) / perMetre - MARGIN, (height - Math.floor(i / width) - 0.5) / perMetre - MARGIN),
  );
  return { width, height, data, channels: 1 };
}

export const png = (shadeAt, perMetre) => Buffer.from(encode(raster(shadeAt, perMetre)));

export const inBoxes = (boxes, x, y, by = 0) =>
  boxes.some((box) => x > box[0] - by && y > box[1] - by && x < box[2] + by && y < box[3] + by);

/** The walls on the layer "Wände", and a column in a block that is turned a quarter and put at [9, 6]. */
export function dwg(version = ACadVersion.AC1032) {
  const document = new CadDocument();
  Object.assign(document.header, { version, insUnits: 6 });
  const layer = new Layer('Wände');
  document.layers.add(layer);
  const ring = ([a, b, c, d]) =>
    Object.assign(new LwPolyline([new XY(a, b), new XY(c, b), new XY(c, d), new XY(a, d)]), { isClosed: true });
  for (const box of [...OUTER, ...PARTITION]) document.modelSpace.entities.add(Object.assign(ring(box), { layer }));
  const column = new BlockRecord('column');
  column.entities.add(ring([0, 0, 0.8, 0.4]));
  document.blockRecords.add(column);
  const placed = { layer, insertPoint: new XYZ(9, 6, 0), rotation: Math.PI / 2 };
  document.modelSpace.entities.add(Object.assign(new Insert(column), placed));
  return Buffer.from(DwgWriter.writeToBuffer(document));
}
