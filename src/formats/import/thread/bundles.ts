import { join } from 'node:path';

/** A file that the build puts beside the running bundle. */
export const bundlePath = (name: string): string => join(__dirname, name);
