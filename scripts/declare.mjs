// Writes the type declarations of src/index.ts as one file, with only the types that its exports need.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';

const entry = { filePath: 'src/index.ts', output: { exportReferencedTypes: false, noBanner: true } };
const [declarations] = generateDtsBundle([entry], { preferredConfigPath: 'scripts/tsconfig.declare.json' });
writeFileSync(join(process.env.SENSORPLAN_DIST ?? 'dist', 'index.d.ts'), declarations);
