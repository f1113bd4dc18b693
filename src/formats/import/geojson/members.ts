// The features of a GeoJSON, or of all the files of an IMDF folder or zip.
import { unzipSync } from 'fflate';
import { decodeText } from '../../../plan/decode';
import { isZip, type Member, type SourceFile } from '../files';
import { ImportError, reasonOf } from '../import-error';
import { MOST_BYTES, tooLarge } from '../limits';
import { parseGeoJson, type GeoJson } from './features';
import { featureTypeOf, imdfFilesAmong } from '../imdf-files';

const nameOf = (path: string): string => path.slice(path.search(/[^\\/]*$/));
const folderOf = (path: string): string => path.slice(0, path.length - nameOf(path).length);

/** The IMDF files in a zip, or else its one GeoJSON. */
function chooseEntries(paths: string[]): string[] {
  const imdf = paths.filter((path) => imdfFilesAmong([nameOf(path)]).length > 0);
  const folders = [...new Set(imdf.map(folderOf))];
  if (folders.length === 1) return paths.filter((path) => folderOf(path) === folders[0] && featureTypeOf(nameOf(path)));
  // macOS adds a hidden twin of each file.
  const others = paths.filter((path) => /^[^.].*\.geojson$/i.test(nameOf(path)));
  if (folders.length === 0 && others.length === 1) return others;
  throw new ImportError('This zip holds no single IMDF map or GeoJSON. Unpack it, and import what you need.');
}

function unzip(bytes: Uint8Array): Member[] {
  try {
    const paths: string[] = [];
    unzipSync(bytes, { filter: ({ name }) => paths.push(name) < 0 });
    const chosen = new Set(chooseEntries(paths));
    let total = 0;
    const files = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (chosen.has(name)) total += Math.max(size, originalSize);
        if (total > MOST_BYTES.geojson) throw tooLarge(MOST_BYTES.geojson, 'Unpacked, this map');
        return chosen.has(name);
      },
    });
    return Object.entries(files).map(([path, content]) => ({ name: nameOf(path), bytes: content }));
  } catch (error) {
    throw error instanceof ImportError
      ? error
      : new ImportError(`This zip is damaged (${reasonOf(error)}). Copy it again.`);
  }
}

export function readMembers(file: SourceFile): GeoJson & { names: string[] } {
  const members = file.members ?? (isZip(file.bytes) ? unzip(file.bytes) : undefined);
  if (!members) return { ...parseGeoJson(decodeText(file.bytes).text), names: [] };
  if (members.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_BYTES.geojson)
    throw tooLarge(MOST_BYTES.geojson, 'This map');
  const parsed = members.map(({ name, bytes }) => {
    try {
      return parseGeoJson(decodeText(bytes).text, featureTypeOf(name));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      throw new ImportError(`In ${name}${error.line ? `, line ${error.line}` : ''}: ${error.message}`);
    }
  });
  return {
    features: parsed.flatMap(({ features }) => features),
    crs: parsed.find(({ crs }) => crs)?.crs ?? '',
    empty: parsed.reduce((sum, { empty }) => sum + empty, 0),
    names: members.map(({ name }) => name),
  };
}
