import { build } from './lib/bundles.ts';
import { runScript } from './lib/script.ts';

// `npm run build -- cli` builds just the named bundles.
await runScript(build);
