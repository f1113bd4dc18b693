// An element's body, and a level cut through it.
import { Clipper } from 'clipper2-ts';
import type { FlatMesh } from 'web-ifc';
import type { Point } from '../../../geometry/point';
import * as R from '../floor/region';
import type { Model } from './model';

/** Metres. */
const WELD = { weld: 1e-5, closeGap: 0.01 };

export interface Body {
  /** Triangles, with x, y and z for each corner, in metres from `origin` and with z up. */
  pieces: { positions: Float64Array; indices: Uint32Array }[];
  origin: Point;
  bottom: number;
  top: number;
}

export function bodyOf({ api, id }: Model, mesh: FlatMesh): Body {
  let origin: Point | undefined;
  let [bottom, top] = [Infinity, -Infinity];
  const pieces = Array.from({ length: mesh.geometries.size() }, (_, piece) => {
    const { geometryExpressID, flatTransformation: m } = mesh.geometries.get(piece);
    const geometry = api.GetGeometry(id, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    // Each vertex is followed by its normal, and the library's frame has y up.
    const positions = new Float64Array(vertices.length / 2);
    for (let i = 0; i < positions.length; i += 3) {
      const along = (axis: number): number =>
        m[axis] * vertices[2 * i] +
        m[4 + axis] * vertices[2 * i + 1] +
        m[8 + axis] * vertices[2 * i + 2] +
        m[12 + axis];
      const [x, y, z] = [along(0), -along(2), along(1)];
      origin ??= [Math.round(x), Math.round(y)];
      positions.set([x - origin[0], y - origin[1], z], i);
      [bottom, top] = [Math.min(bottom, z), Math.max(top, z)];
    }
    return { positions, indices };
  });
  return { pieces, origin: origin ?? [0, 0], bottom, top };
}

export interface Section {
  rings: Point[][];
  /** The cut through a surface that encloses nothing. */
  lines: Point[][];
}

export function sectionOf({ api }: Model, { pieces, origin: [x, y] }: Body, height: number): Section {
  const triangles: R.Region = [];
  const lines: Point[][] = [];
  for (const { positions, indices } of pieces) {
    const cut = api.SectionMesh(positions, indices, { point: [0, 0, height], normal: [0, 0, 1] }, WELD);
    const corner = (i: number): Point => [cut.capPositions[3 * i] * R.METRE, cut.capPositions[3 * i + 1] * R.METRE];
    for (let i = 0; i < cut.capIndices.length; i += 3) {
      const triangle = R.pathOf([...cut.capIndices.subarray(i, i + 3)].map(corner));
      triangles.push(Clipper.isPositive(triangle) ? triangle : triangle.reverse());
    }
    if (cut.openChains + cut.earcutFailures === 0) continue;
    for (let i = 0; i < cut.lines.length; i += 6)
      lines.push([i, i + 3].map((at): Point => [x + cut.lines[at], y + cut.lines[at + 1]]));
  }
  const rings = R.edgesOf(R.union(triangles)).map((ring) =>
    ring.map((corner): Point => [x + corner.x / R.METRE, y + corner.y / R.METRE]),
  );
  return { rings, lines };
}
