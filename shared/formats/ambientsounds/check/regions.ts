import { error, warning } from '#shared/format-kit/problems.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { SoundValue } from '../fields/conditions.ts';
import { allRegionsOf, regionsByReference, type Engine, type Region } from '../model.ts';
import { linkedRegions } from '../region-links.ts';
import { checkPlaysEverywhere } from './everywhere.ts';
import { categoriesOf, withVariants } from './sites.ts';

const SETTINGS_CRASH = 'The mod’s settings screen cannot be built, which can crash the game as it starts.';

function* cycles(engine: Engine): Generator<Problem> {
  const byReference = regionsByReference(engine);
  const links = new Map(
    allRegionsOf(engine).map((region) => {
      const tested = region.value.always === undefined ? withVariants(region.value) : [];
      return [
        region,
        tested.flatMap((condition) =>
          linkedRegions(condition, 'regions', byReference, region).map((target) => ({ condition, target })),
        ),
      ];
    }),
  );
  for (const [region, outgoing] of links) {
    for (const { condition, target } of outgoing) {
      // A set also visits what is added while it is walked.
      const reached = new Set([target]);
      for (const next of reached) for (const link of links.get(next) ?? []) reached.add(link.target);
      if (!reached.has(region)) continue;
      const message = `"${target.id}" leads back to "${region.id}" through "regions". This endless loop crashes the game. Remove one of the links.`;
      yield error('region-cycle', locationOf(condition, 'regions'), message);
    }
  }
}

function* regionNames(engine: Engine): Generator<Problem> {
  const holders = regionsByReference(engine);
  const bySettingName = new Map<string, Region>();
  for (const region of allRegionsOf(engine)) {
    const location = locationOf(region.value, 'name');
    const holder = holders.get(region.name);
    if (region.dimension !== undefined && region.value.name === undefined) {
      yield error(
        'unnamed-region',
        location,
        'This region has no "name", so the game crashes when it plays. Give it one.',
      );
    } else if (engine.version === '5' && holder && holder !== region) {
      const message = `"${holder.id}" is also called "${region.name}". Version 5 prepares only the last region of a name, and crashes when this one plays. Rename one of them.`;
      yield error('region-name-taken', location, message);
    }
    if (region.dimension !== undefined) continue;
    if (engine.version === '6' && region.name.includes('/')) {
      yield warning(
        'region-in-subfolder',
        location,
        `This region is in a subfolder. ${SETTINGS_CRASH} Move it up into regions.`,
      );
    }
    const settingName = region.name.replaceAll('.', '_');
    const twin = bySettingName.get(settingName);
    bySettingName.set(settingName, region);
    for (const { value } of twin ? [twin, region] : []) {
      const message = `The regions "${twin?.name}" and "${region.name}" differ only in . and _. ${SETTINGS_CRASH} Rename one of them.`;
      yield warning('region-names-clash', locationOf(value, 'name'), message);
    }
  }
}

function* soundNames(sounds: readonly SoundValue[]): Generator<Problem> {
  const filesByName = new Map<string | undefined, unknown>();
  for (const sound of sounds) {
    const location = locationOf(sound, 'name');
    const { name } = sound;
    if (name === undefined)
      yield warning('unnamed-sound', location, 'This sound has no "name", so the game calls it "null". Give it one.');
    if (name === 'overall')
      yield warning(
        'reserved-sound-name',
        location,
        `The name "overall" is taken by the region’s own slider. ${SETTINGS_CRASH} Rename the sound.`,
      );
    // Across files, a repeated name is how a patch replaces a sound.
    if (filesByName.get(name) === location.file) {
      yield warning(
        'duplicate-sound',
        location,
        `An earlier sound is also called "${name ?? 'null'}". This one replaces it, so rename one of them.`,
      );
    }
    filesByName.set(name, location.file);
  }
}

export function* checkRegions(engine: Engine): Generator<Problem> {
  yield* cycles(engine);
  yield* regionNames(engine);
  for (const { name, value, sounds } of engine.regions) {
    // The conditions of a region that is only added to are in the pack that is not linked.
    if (engine.lacksBase && value.stack !== 'overwrite') continue;
    yield* checkPlaysEverywhere(
      name,
      value,
      sounds.map((sound) => [sound.value, ...categoriesOf(sound.value, engine)]),
    );
  }
  for (const { value } of [...allRegionsOf(engine), ...engine.collections]) yield* soundNames(value.sounds ?? []);
  for (const { file, value } of engine.files) {
    if (engine.version === '5' && file.path.includes(`/${engine.name}/sounds/`) && Array.isArray(value))
      yield* soundNames(value);
  }
}
