import { memoize } from '#shared/basics/memoize.ts';
import { rewrite } from '#shared/format-kit/fixes.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { locationOf, nodeOf, withOrigin } from '#shared/schema/origin.ts';
import { childOf } from '#shared/text/json/tree.ts';
import { sitesOf } from '../check/sites.ts';
import { DOCUMENTS } from '../documents.ts';
import { DEFAULT_SETTINGS, type Config, type Settings } from '../fields/settings.ts';
import { allRegionsOf, type AmbientModel, type Definitions, type Engine } from '../model.ts';
import { BUILT_IN_ENGINE, type Version } from '../names.ts';
import { biomePattern } from '../patterns.ts';
import { hasMaterials, isSingleEngine, ruleSetFor, type RuleSet } from '../release.ts';
import { CONFIG_PATH, engineFilesOf, pathOf } from './layout.ts';
import { Loader } from './loader.ts';
import { detectVersion } from './version.ts';
import { loadVersion5 } from './version-5.ts';
import { loadVersion6 } from './version-6.ts';

const LINK_THE_BASE = 'This pack changes an engine that no linked pack holds. Link the mod’s jar as a base pack.';

function loadSettings(loader: Loader, name: string): Settings | undefined {
  const file = loader.stack.top(pathOf(name, 'engine.json'));
  const settings = file && loader.read(file, DOCUMENTS[loader.version]['engine.json']);
  if (settings && settings.name !== name) {
    const location = locationOf(settings, 'name');
    const fix = settings.name === undefined ? undefined : rewrite(location, name);
    loader.fail('engine-name', location, `"name" must be "${name}", like the engine’s folder.`, fix);
  }
  if (!settings || !isSingleEngine(loader.stack, loader.version)) return settings;
  // What later became a biome type was built in.
  return withOrigin({ 'biome-types': ['surface'], 'default-biome-type': 'surface', ...settings }, settings);
}

/** Releases after 6.1.3 compile every biome pattern as they load, even one that is never tried. */
function compilePatterns(loader: Loader, definitions: Definitions): void {
  for (const { condition } of sitesOf(definitions)) {
    for (const patterns of [condition.biomes ?? [], condition['bad-biomes'] ?? []]) {
      for (const [index, pattern] of patterns.entries()) {
        const { regex } = biomePattern(pattern, loader.version);
        if (!('error' in regex)) continue;
        loader.fail(
          'invalid-pattern',
          locationOf(patterns, index),
          `"${pattern}" is not a valid pattern: ${regex.error}.`,
        );
      }
    }
  }
}

/** What the mod throws on while it prepares the definitions that survived stacking. */
function validate(loader: Loader, definitions: Definitions): void {
  for (const { name, value } of allRegionsOf(definitions).flatMap(({ sounds }) => sounds)) {
    const files = childOf(nodeOf(value), 'files');
    if (files?.kind === 'array' && files.items.length > 0) continue;
    loader.fail(
      'no-files',
      locationOf(value, 'files'),
      `The sound "${name}" needs at least one sound event in "files".`,
    );
  }
  for (const { name, value } of definitions.categories) {
    if (value.parent !== name) continue;
    loader.fail('category-cycle', locationOf(value, 'parent'), 'A category cannot be its own parent. Remove "parent".');
  }
}

function loadEngine(stack: PackStack, version: Version, name: string, wanted: RuleSet | undefined): Engine {
  const loader = new Loader(stack, version);
  const settings = loadSettings(loader, name) ?? DEFAULT_SETTINGS;
  const ruleSet = ruleSetFor(version, settings, wanted);
  loader.ruleSet = ruleSet;
  const definitions = version === '6' ? loadVersion6(loader, name) : loadVersion5(loader, name);
  validate(loader, definitions);
  if (ruleSet === 'as6') compilePatterns(loader, definitions);
  const hasSettings = stack.top(pathOf(name, 'engine.json')) !== undefined;
  const lacksBase = stack.top(CONFIG_PATH)
    ? !hasSettings && name === BUILT_IN_ENGINE
    : !hasSettings || name === BUILT_IN_ENGINE;
  const { log } = loader;
  const missing = hasSettings ? undefined : `The engine "${name}" has no engine.json.`;
  const failure = lacksBase ? LINK_THE_BASE : (missing ?? log.failure);
  const release = { version, ruleSet, hasMaterials: hasMaterials(stack, version) };
  return { name, ...release, settings, lacksBase, ...definitions, ...log, failure };
}

/** The engine that the game runs: the player's choice, which starts as the mod's own, or else the default. */
export function selectedName(config: Config | undefined, chosen: string = BUILT_IN_ENGINE): string {
  return !config || config.engines?.includes(chosen) ? chosen : config['default-engine'];
}

/** The same config, listing its default engine and no other. */
function withDefaultAlone(config: Config): Config {
  const engines = withOrigin([config['default-engine']], config, [[0, locationOf(config, 'default-engine')]]);
  return withOrigin({ ...config, engines }, config);
}

function loadAs(stack: PackStack, version: Version, ruleSet: RuleSet | undefined): AmbientModel {
  const loader = new Loader(stack, version);
  const file = stack.top(CONFIG_PATH);
  const written = file && loader.read(file, DOCUMENTS[version]['config.json']);
  const config = written && isSingleEngine(stack, version) ? withDefaultAlone(written) : written;
  if (config && !config.engines)
    loader.fail('no-engines', locationOf(config), 'This file needs "engines", a list of engine folders.');
  const names = new Set([...(config?.engines ?? []), ...engineFilesOf(stack.own).map(({ engine }) => engine)]);
  const engines = [...names].map((name) => loadEngine(stack, version, name, ruleSet));
  const { log } = loader;
  return { stack, version, config, engines, ...log, failure: file ? log.failure : LINK_THE_BASE };
}

const modelsOf = memoize((_stack: PackStack) => new Map<string, AmbientModel>());

/** Without `ruleSet`, each engine gets the one that its engine.json was written for. */
export function loadModel(stack: PackStack, version: Version = detectVersion(stack), ruleSet?: RuleSet): AmbientModel {
  const [models, key] = [modelsOf(stack), `${version} ${ruleSet}`];
  const model = models.get(key) ?? loadAs(stack, version, ruleSet);
  models.set(key, model);
  return model;
}

/** `engine` may be there in spite of a `failure`, in which case the game plays nothing. */
export function selectEngine(
  model: AmbientModel,
  chosen?: string,
): { engine: Engine | undefined; failure: string | undefined } {
  const name = selectedName(model.config, chosen);
  const engine = model.engines.find((known) => known.name === name);
  const unlisted = model.config?.engines?.includes(name)
    ? undefined
    : `config.json does not list the engine "${name}".`;
  return { engine, failure: model.failure ?? unlisted ?? engine?.failure };
}
