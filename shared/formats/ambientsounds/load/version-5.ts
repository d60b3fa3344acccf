import { locationOf } from '#shared/schema/origin.ts';
import { DOCUMENTS_5 } from '../documents.ts';
import type { RegionValue } from '../fields/conditions.ts';
import { partsOfFeature } from '../fields/feature.ts';
import type { Definitions, Named, Region } from '../model.ts';
import { pathOf } from './layout.ts';
import type { Loader } from './loader.ts';
import { appended, byName, stacked } from './stacking.ts';

function generalRegions(loader: Loader, engine: string): Named<RegionValue>[] {
  const regions = new Map<string, RegionValue>();
  for (const region of loader.readCopies(pathOf(engine, 'regions.json'), DOCUMENTS_5['regions.json']).flat()) {
    if (region.name !== undefined) regions.set(region.name, stacked(loader, regions.get(region.name), region));
    else {
      const message = 'This region has no "name", so the game drops it. Give it one.';
      loader.report({ severity: 'error', code: 'unnamed-region', location: locationOf(region), message });
    }
  }
  return Array.from(regions, ([name, value]) => ({ name, value }));
}

/** AmbientSounds 5 reads three lists, and then only the files that the names in them lead to. */
export function loadVersion5(loader: Loader, engine: string): Definitions {
  function regionOf({ name, value }: Named<RegionValue>, dimension?: string): Region {
    const id = dimension === undefined ? name : `${dimension}.${name}`;
    const sounds = loader.readCopies(pathOf(engine, 'sounds/', id), DOCUMENTS_5['sounds/']).flat();
    return { id, name, value, dimension, sounds: byName(sounds) };
  }

  const dimensionValues = loader.readCopies(pathOf(engine, 'dimensions.json'), DOCUMENTS_5['dimensions.json']).flat();
  const dimensions = byName(dimensionValues).map((dimension) => {
    const path = pathOf(engine, 'dimension_regions/', dimension.name);
    const regions = byName(loader.readCopies(path, DOCUMENTS_5['dimension_regions/']).flat());
    return { ...dimension, regions: regions.map((region) => regionOf(region, dimension.name)) };
  });
  const regions = generalRegions(loader, engine).map((region) => regionOf(region));
  const features = loader.readCopies(pathOf(engine, 'features.json'), DOCUMENTS_5['features.json']).flat();
  const groupNames = new Set(features.flatMap(partsOfFeature).flatMap(({ groups }) => groups ?? []));
  const blockGroups = [...groupNames].flatMap((name) => {
    const copies = loader.readCopies(pathOf(engine, 'blockgroups/', name), DOCUMENTS_5['blockgroups/']);
    return copies.length > 0 ? { name, value: copies.reduce(appended) } : [];
  });
  return {
    dimensions,
    regions,
    features: features.map((value) => ({ name: value.name ?? 'null', value })),
    blockGroups,
    collections: [],
    categories: [],
  };
}
