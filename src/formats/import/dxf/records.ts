// Parses a DXF with dxf-parser, keeping each entity as its groups: the library's own entities drop the extrusion of
// circles and ellipses and the weights of splines, and it has none for hatches.
import DxfParser, { type IDxf, type IEntity } from 'dxf-parser';
import type DxfArrayScanner from 'dxf-parser/dist/DxfArrayScanner';
import type { default as IGeometry, EntityName } from 'dxf-parser/dist/entities/geomtry';
import type { Point } from '../../../geometry/point';
import { ImportError, reasonOf } from '../import-error';
import { screen } from './screen';

export class Groups {
  constructor(
    readonly codes: number[] = [],
    readonly values: (number | string)[] = [],
  ) {}

  has(code: number): boolean {
    return this.codes.includes(code);
  }

  number(code: number, fallback = 0): number {
    return Number(this.values[this.codes.indexOf(code)] ?? fallback);
  }

  text(code: number, fallback = ''): string {
    return String(this.values[this.codes.indexOf(code)] ?? fallback);
  }

  numbers(code: number): number[] {
    return this.values.filter((_, i) => this.codes[i] === code).map(Number);
  }

  /** `code` is that of x. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i]]);
  }

  /** The runs of groups that each start with this code. */
  split(code: number): Groups[] {
    const starts = this.codes.flatMap((other, i) => (other === code ? [i] : []));
    return starts.map((start, i) => this.slice(start, starts[i + 1]));
  }

  /** The groups before the first with this code. */
  before(code: number): Groups {
    return this.has(code) ? this.slice(0, this.codes.indexOf(code)) : this;
  }

  private slice(from: number, to?: number): Groups {
    return new Groups(this.codes.slice(from, to), this.values.slice(from, to));
  }
}

export interface Entity {
  type: string;
  groups: Groups;
  /** The VERTEX entities that follow a POLYLINE. */
  vertices: Groups[];
}

export interface Block {
  base: Point;
  entities: Entity[];
  /** Its contents are in another file. */
  external: boolean;
}

export interface DxfFile {
  unitCode: number;
  /** By name in upper case, as are the layers. */
  blocks: Map<string, Block>;
  hiddenLayers: Set<string>;
  entities: Entity[];
}

const handlerFor = (type: string): new () => IGeometry =>
  class {
    ForEntityName = type as EntityName;

    parseEntity(scanner: DxfArrayScanner): IEntity {
      const groups = new Groups();
      for (let group = scanner.next(); group.code !== 0; group = scanner.next()) {
        groups.codes.push(group.code);
        groups.values.push(group.value as number | string);
      }
      return { type, groups, vertices: [] } satisfies Entity as unknown as IEntity;
    }
  };

function gatherVertices(parsed: IEntity[] = []): Entity[] {
  const entities: Entity[] = [];
  for (const entity of parsed as unknown as Entity[]) {
    if (entity.type === 'VERTEX') entities.at(-1)?.vertices.push(entity.groups);
    else entities.push(entity);
  }
  return entities;
}

export function parseDxf(source: string): DxfFile {
  const { text, types } = screen(source);
  const parser = new DxfParser();
  for (const type of types) parser.registerEntityHandler(handlerFor(type));
  let dxf: Partial<IDxf> | null;
  try {
    dxf = parser.parseSync(text);
  } catch (error) {
    throw new ImportError(`This DXF is damaged (${reasonOf(error)}). Save it again from the CAD program.`);
  }
  const blocks = Object.values(dxf?.blocks ?? {}).map(({ name, position, entities, type }): [string, Block] => [
    name.toUpperCase(),
    {
      base: [position?.x ?? 0, position?.y ?? 0],
      entities: gatherVertices(entities),
      external: Boolean(type & 4) && !entities,
    },
  ]);
  const hidden = Object.values(dxf?.tables?.layer?.layers ?? {}).filter(
    (layer) => layer.frozen || layer.visible === false,
  );
  return {
    unitCode: Number(dxf?.header?.$INSUNITS ?? 0),
    blocks: new Map(blocks),
    hiddenLayers: new Set(hidden.map((layer) => String(layer.name).toUpperCase())),
    entities: gatherVertices(dxf?.entities),
  };
}
