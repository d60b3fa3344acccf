import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { compileFunction } from 'node:vm';
import * as esbuild from 'esbuild';
import { expect, test } from 'vitest';
import { loadOnFirstUse } from './load-on-first-use.ts';
import { ROOT } from './root.ts';

const notingEachModule: esbuild.Plugin = {
  name: 'noting-each-module',
  setup(build) {
    build.onLoad({ filter: /shared[\\/]formats[\\/].*\.ts$/, namespace: 'file' }, ({ path }) => {
      const name = relative(`${ROOT}/shared/formats`, path).replaceAll('\\', '/');
      return { loader: 'ts', contents: `${readFileSync(path, 'utf8')}\nloaded.push(${JSON.stringify(name)});` };
    });
  },
};

test('a pack loads the code of its own formats, and only the signs of the others', async () => {
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: `export { Project } from '#shared/project/project.ts'; export { testStack } from '#shared/testing/packs.ts';`,
      resolveDir: ROOT,
    },
    bundle: true,
    platform: 'node',
    write: false,
    plugins: [loadOnFirstUse, notingEachModule],
  });
  const loaded: string[] = [];
  const module = { exports: {} };
  compileFunction(outputFiles[0]!.text, ['module', 'require', 'loaded'])(
    module,
    createRequire(import.meta.url),
    loaded,
  );
  const { Project, testStack } = module.exports;
  const formatsLoaded = () => loaded.flatMap((name) => /^([^/]+)\/index\.ts$/.exec(name)?.[1] ?? []);

  expect(loaded.filter((name) => !/^index\.ts$|\/(signs|names|layout|find)\.ts$/.test(name))).toEqual([]);
  const project = new Project(testStack({ 'assets/matmos/expansions.json': { expansions: [] } }));
  expect(project.problems.length).toBeGreaterThan(0);
  expect(formatsLoaded()).toEqual(['matmos', 'sounds']);
});
