import { locate, type Location } from '#shared/pack/location.ts';
import type { Mention, SymbolKind, Symbols } from '#shared/pack/symbols.ts';
import { keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { pathOf, ROOT } from './load/layout.ts';
import { allRegionsOf, referenceNameOf, type AmbientModel, type Engine, type Named } from './model.ts';
import { BIOME_TYPE, BLOCK_GROUP, CATEGORY, COLLECTION, FEATURE, FORMAT_ID, REGION } from './names.ts';

const fileStart = (value: object): Location => locate(locationOf(value).file);
const nameToken = (value: object): Location => locationOf(value, 'name');

/** Version 5 finds a region's sounds by a file of its name, so that file spells the name too. */
function soundFilesOf(engine: Engine): Mention[] {
  if (engine.version !== '5') return [];
  return allRegionsOf(engine).flatMap((region) => {
    const path = pathOf(engine.name, 'sounds/', region.id);
    return engine.files
      .filter(({ file }) => file.path === path)
      .map(({ file }) => ({ kind: REGION, name: referenceNameOf(region, '5'), location: locate(file) }));
  });
}

function definitionsOf(engine: Engine): Mention[] {
  const { version } = engine;
  const define = (kind: SymbolKind, items: readonly Named<object>[], place = fileStart): Mention[] =>
    items.map(({ name, value }) => ({ kind, name, location: place(value) }));
  const biomeTypes = engine.settings['biome-types'] ?? [];
  return [
    ...allRegionsOf(engine).map((region) => ({
      kind: REGION,
      name: referenceNameOf(region, version),
      location: version === '6' && region.dimension === undefined ? fileStart(region.value) : nameToken(region.value),
    })),
    ...soundFilesOf(engine),
    ...define(FEATURE, engine.features, version === '6' ? fileStart : nameToken),
    ...define(BLOCK_GROUP, engine.blockGroups),
    ...define(COLLECTION, engine.collections),
    ...define(CATEGORY, engine.categories),
    ...biomeTypes.map((name, index) => ({ kind: BIOME_TYPE, name, location: locationOf(biomeTypes, index) })),
  ];
}

/** A dimension names a biome type in a key, `<type>-selector`. */
function selectorsOf({ dimensions, settings }: Engine): Mention[] {
  const respell = (type: string): string => `${type}-selector`;
  return (settings['biome-types'] ?? []).flatMap((name) =>
    dimensions
      .filter(({ value }) => respell(name) in value)
      .map(({ value }) => ({ kind: BIOME_TYPE, name, location: keyLocationOf(value, respell(name)), respell })),
  );
}

/** An engine inherits nothing from another, so only the names of sound events reach beyond its folder. */
function within({ name }: Engine, mentions: readonly Mention[]): Mention[] {
  const scope = `${ROOT}${name}/`;
  return mentions.map((mention) => (mention.kind.startsWith(`${FORMAT_ID}/`) ? { ...mention, scope } : mention));
}

export function symbolsOf({ engines }: AmbientModel): Symbols {
  return {
    definitions: engines.flatMap((engine) => within(engine, definitionsOf(engine))),
    references: engines.flatMap((engine) =>
      within(engine, [...engine.files.flatMap(({ references }) => references), ...selectorsOf(engine)]),
    ),
  };
}
