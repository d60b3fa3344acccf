#!/usr/bin/env node
// CommonJS, which starts sooner.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const folder = join(__dirname, '../dist');
const bundle = join(folder, 'cli.cjs');
const cache = `${bundle}.cache`;

// Compiling takes a quarter of a short command, so the build keeps V8's bytecode. Another version of Node ignores it.
if (existsSync(bundle)) {
  const source = `(function (require, module, __filename, __dirname) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  if (process.env.SOUNDPACK_STUDIO_WRITE_BYTECODE)
    process.on('exit', () => writeFileSync(cache, script.createCachedData()));
  script.runInThisContext()(require, { exports: {} }, bundle, folder);
} else {
  console.error('soundpack-studio: Not built yet. Run "npm run build" first.');
  process.exitCode = 2;
}
