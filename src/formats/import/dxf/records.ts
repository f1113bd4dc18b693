// Parses a DXF with dxf-parser, keeping each entity as its groups: the library's own entities drop the extrusion of
// circles and ellipses and the weights of splines, and it has none for hatches.
import DxfParser, { type IDxf, type IEntity } from 'dxf-parser';
import type DxfArrayScanner from 'dxf-parser/dist/DxfArrayScanner';
import type { default as IGeometry, EntityName } from 'dxf-parser/dist/entities/geomtry';
import type { Point } from '../../../geometry/point';
import { ImportError, reasonOf } from '../import-error';
import { Groups } from './groups';
import { screen, type Definitions } from './screen';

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

export interface DxfFile extends Definitions {
  /** By name in upper case. */
  blocks: Map<string, Block>;
  entities: Entity[];
}

const handlerFor = (type: string): new () => IGeometry =>
  class {
    ForEntityName = type as EntityName;

    parseEntity(scanner: DxfArrayScanner): IEntity {
      const groups = new Groups();
      for (let group = scanner.next(); group.code !== 0; group = scanner.next())
        groups.add(group.code, group.value as number | string);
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
  const { text, types, definitions } = screen(source);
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
  return { ...definitions, blocks: new Map(blocks), entities: gatherVertices(dxf?.entities) };
}
