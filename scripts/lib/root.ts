import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout, wherever a script is started from. */
export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');
