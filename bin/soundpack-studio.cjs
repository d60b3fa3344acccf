#!/usr/bin/env node
// CommonJS, which starts sooner.
const fs = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const folder = join(__dirname, '../dist');
const isCheck = process.argv[2] === 'check';
const bundle = join(folder, isCheck ? 'cli-check.cjs' : 'cli.cjs');
const cache = `${bundle}.cache`;

/** V8 accepts bytecode from another build of Node and then crashes, so the cache starts with whom it was made for. */
function cacheLabel() {
  const files = [process.execPath, bundle].map((path) => {
    const { size, ctimeMs } = fs.statSync(path);
    return [path, size, ctimeMs];
  });
  return Buffer.from(JSON.stringify([process.version, files]));
}

function readBytecode(label) {
  try {
    const bytes = fs.readFileSync(cache);
    return label.equals(bytes.subarray(0, label.length)) ? bytes.subarray(label.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeBytecode(label, script) {
  const draft = `${cache}.${process.pid}`;
  try {
    const descriptor = fs.openSync(draft, 'w');
    fs.writeFileSync(descriptor, Buffer.concat([label, script.createCachedData()]));
    fs.closeSync(descriptor);
    fs.renameSync(draft, cache);
  } catch {
    // A read-only install only starts a little later.
    fs.unlink(draft, () => {});
  }
}

if (['--version', '-v'].includes(process.argv[2])) {
  fs.writeSync(1, `${JSON.parse(fs.readFileSync(join(__dirname, '../package.json'), 'utf8')).version}\n`);
} else if (fs.existsSync(bundle)) {
  // Compiling takes a quarter of a short command. V8 keeps the bytecode of what has run, so the first run stores it.
  const source = `(function (require, module, __filename, __dirname) {${fs.readFileSync(bundle, 'utf8')}\n})`;
  const label = cacheLabel();
  const cachedData = readBytecode(label);
  const script = new Script(source, { filename: bundle, cachedData });
  if (!cachedData || script.cachedDataRejected)
    process.once('beforeExit', (code) => code < 2 && writeBytecode(label, script));
  script.runInThisContext()(require, { exports: {} }, bundle, folder);
} else {
  console.error('soundpack-studio: Not built yet. Run "npm run build" first.');
  process.exitCode = 2;
}
