import { join } from 'node:path';

/** Where the starter packs are. Only the bundles may import this: they are CommonJS, and sit in dist/ beside packs/. */
export const PACKS_FOLDER = join(__dirname, '..', 'packs');
