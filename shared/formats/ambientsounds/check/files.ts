import { error, note, warning } from '#shared/format-kit/problems.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import { locate } from '#shared/pack/location.ts';
import { isLegalResourcePath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { documentIn } from '../documents.ts';
import { CONFIG_PATH, engineFilesOf, pathOf, type Slot } from '../load/layout.ts';
import { selectedName } from '../load/load.ts';
import type { AmbientModel } from '../model.ts';
import { BUILT_IN_ENGINE } from '../names.ts';
import { displacesModEngine, keepModEngineFix } from '../patch/displaced-engine.ts';
import { isSingleEngine } from '../release.ts';

/** Version 5 opens only the files that a name leads to. */
const WHY_UNREAD: Partial<Record<Slot, string>> = {
  'sounds/':
    'No region has the name of this file, so the game ignores it. Name it <region>.json or <dimension>.<region>.json.',
  'dimension_regions/': 'No dimension has the name of this file, so the game ignores it. Name it after one.',
  'blockgroups/': 'No feature names this block group, so the game ignores it.',
};

/** Files of the opened pack that the game never reads. */
export function* checkFiles({ stack, version, engines }: AmbientModel): Generator<Problem> {
  const read = new Set(engines.flatMap(({ files }) => files.map(({ file }) => file)));
  for (const { file, engine: name, slot } of engineFilesOf(stack.own)) {
    if (read.has(file)) continue;
    const engine = engines.find((known) => known.name === name);
    // A region file that does not parse would make all its sound files look like strays.
    const isWhole = engine && !engine.lacksBase && !engine.problems.some(({ breaksFile }) => breaksFile);
    const why = WHY_UNREAD[slot];
    if (!isLegalResourcePath(file.path)) {
      const to = legalisedPath(file.path);
      const fix = stack.own.files.has(to)
        ? undefined
        : { title: 'Rename the file', files: [{ kind: 'move', path: file.path, to } as const] };
      yield error(
        'invisible-file',
        locate(file),
        'The game never sees this file. Use only lowercase letters, digits and _ . - in its path.',
        fix,
      );
    } else if (!documentIn(slot, version)) {
      const message = `This file is laid out for AmbientSounds ${version === '6' ? 5 : 6}. These packs are for version ${version}, which never reads it.`;
      yield warning('other-version-file', locate(file), message);
    } else if (isWhole && why !== undefined) yield warning('unread-file', locate(file), why);
  }
}

export function* checkConfig(model: AmbientModel): Generator<Problem> {
  const { stack, config, engines } = model;
  const ownFiles = engineFilesOf(stack.own);
  if (!stack.top(CONFIG_PATH) || engines.some(({ lacksBase }) => lacksBase)) {
    const file = stack.own.files.get(CONFIG_PATH) ?? ownFiles[0]?.file;
    const message =
      'This pack builds on an engine that no linked pack holds, so the names it takes from there cannot be checked or heard. Link the AmbientSounds jar as a base pack.';
    if (file) yield note('base-not-linked', locate(file), message);
  }
  if (!config?.engines) return;
  const listed = config.engines;
  const selected = selectedName(config);
  if (!listed.includes(selected)) {
    yield error(
      'unlisted-engine',
      locationOf(config, 'default-engine'),
      `The default engine "${selected}" is not in "engines", so the mod loads none. Add it there.`,
    );
  }
  for (const [index, name] of listed.entries()) {
    if (name === BUILT_IN_ENGINE || stack.top(pathOf(name, 'engine.json'))) continue;
    const message = `${pathOf(name, 'engine.json')} does not exist, so choosing "${name}" gives no ambient sound at all. Create it, or correct the name.`;
    yield (name === selected ? error : warning)('missing-engine', locationOf(listed, index), message);
  }
  const isDisplacing = displacesModEngine(model);
  const keepModEngine = isDisplacing ? keepModEngineFix(model) : undefined;
  if (isDisplacing) {
    const message = `This pack’s engine takes the place of the mod’s own, "${BUILT_IN_ENGINE}", so none of the mod’s ambience plays.`;
    yield note('displaces-mod-engine', locationOf(config, 'engines'), message, keepModEngine);
  }
  for (const { name } of engines.filter((engine) => !listed.includes(engine.name))) {
    const file =
      stack.own.files.get(pathOf(name, 'engine.json')) ?? ownFiles.find(({ engine }) => engine === name)?.file;
    if (file)
      yield warning(
        'unlisted-engine',
        locate(file),
        isSingleEngine(stack, model.version)
          ? `Before Minecraft 1.19 the mod reads only the default engine, and never "${name}". Name it in "default-engine".`
          : `config.json does not list "${name}", so the game never reads that folder. Add it to "engines".`,
        name === BUILT_IN_ENGINE ? keepModEngine : undefined,
      );
  }
  if (selected !== config['default-engine'] && listed.includes(config['default-engine'])) {
    const message = `While "${BUILT_IN_ENGINE}" is listed, a fresh install uses it. Players must pick "${config['default-engine']}" in the mod’s settings.`;
    yield note('default-engine-unused', locationOf(config, 'default-engine'), message);
  }
}
