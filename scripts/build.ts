import { build } from './lib/bundles.ts';

// `npm run build -- cli` builds just the named bundles.
await build(process.argv.slice(2));
