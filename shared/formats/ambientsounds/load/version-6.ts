import { DOCUMENTS_6, type Document } from '../documents.ts';
import type { RegionValue, Stackable } from '../fields/conditions.ts';
import type { Definitions, Named, Region, Sound } from '../model.ts';
import { placeOf, ROOT, type Slot } from './layout.ts';
import type { Loader } from './loader.ts';
import { appended, byName, stacked } from './stacking.ts';

/** AmbientSounds 6 reads every file below a folder, whatever its extension, in the order of their paths. */
export function loadVersion6(loader: Loader, engine: string): Definitions {
  const paths = loader.stack.pathsUnder(`${ROOT}${engine}/`).map((path) => ({ path, place: placeOf(path) }));

  function folder<Value>(
    slot: Slot,
    type: Document<Value>,
    join: (lower: Value | undefined, upper: Value) => Value,
  ): Named<Value>[] {
    const values = new Map<string, Value>();
    for (const { path, place } of paths) {
      if (place?.slot !== slot) continue;
      const value = loader.readCopies(path, type).reduce<Value | undefined>(join, undefined);
      if (value !== undefined) values.set(place.name, value);
    }
    return Array.from(values, ([name, value]) => ({ name, value }));
  }
  const stack = <Value extends Stackable>(lower: Value | undefined, upper: Value): Value =>
    stacked(loader, lower, upper);

  const collections = folder('sound_collections/', DOCUMENTS_6['sound_collections/'], stack).map((collection) => ({
    ...collection,
    sounds: byName(collection.value.sounds ?? []),
  }));

  function regionOf({ name, value }: Named<RegionValue>, dimension?: string): Region {
    const copies = (value['sound-collections'] ?? []).flatMap((collection): Sound[] => {
      const sounds = collections.find((known) => known.name === collection)?.sounds ?? [];
      return sounds.map((sound) => ({ name: `${collection}.${sound.name}`, value: sound.value, collection }));
    });
    const sounds = new Map([...byName(value.sounds ?? []), ...copies].map((sound) => [sound.name, sound]));
    const id = dimension === undefined ? name : `${dimension}.${name}`;
    return { id, name, value, dimension, sounds: [...sounds.values()] };
  }

  return {
    dimensions: folder('dimensions/', DOCUMENTS_6['dimensions/'], stack).map((dimension) => ({
      ...dimension,
      regions: byName(dimension.value.regions ?? []).map((region) => regionOf(region, dimension.name)),
    })),
    regions: folder('regions/', DOCUMENTS_6['regions/'], stack).map((region) => regionOf(region)),
    features: folder('features/', DOCUMENTS_6['features/'], stack),
    blockGroups: folder('blockgroups/', DOCUMENTS_6['blockgroups/'], (lower, upper) =>
      lower ? appended(lower, upper) : upper,
    ),
    collections,
    categories: folder('sound_categories/', DOCUMENTS_6['sound_categories/'], stack),
  };
}
