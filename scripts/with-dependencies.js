// Installs the packages if they are missing or stale, then runs a TypeScript script.
// Plain JavaScript, because in a fresh clone nothing can run TypeScript yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

// Without `--install-links` npm links the command to its temporary clone, deletes the clone, and reports success.
const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;
if (isGlobal === 'true' && copiesLinks !== 'true' && basename(root).startsWith('git-clone')) {
  console.error('To install globally from a git URL, run: npm install -g --install-links <git URL>');
  process.exit(1);
}

if (!isInstalled()) {
  console.log('Installing packages…');
  // A global install from a git URL passes its own `--global` down to this.
  const install = spawnSync(
    'npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error',
    {
      cwd: root,
      stdio: 'inherit',
      shell: true,
    },
  );
  if (install.status !== 0) process.exit(install.status ?? 1);
}

const script = spawnSync(process.execPath, ['--import', 'tsx', ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
process.exit(script.status ?? 1);
