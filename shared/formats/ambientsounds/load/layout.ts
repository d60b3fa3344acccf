import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';

export const ROOT = 'assets/ambientsounds/';
export const CONFIG_PATH = `${ROOT}config.json`;

/** Of both versions. */
const ENGINE_SLOTS = [
  'engine.json',
  'dimensions.json',
  'dimension_regions/',
  'regions.json',
  'sounds/',
  'features.json',
  'blockgroups/',
  'dimensions/',
  'regions/',
  'features/',
  'sound_collections/',
  'sound_categories/',
] as const;

/** A file or folder of an engine, or the config beside it. */
export type Slot = (typeof ENGINE_SLOTS)[number] | 'config.json';

/** Where a path stands in an engine's folder. */
export interface Place {
  readonly engine: string;
  readonly slot: Slot;
  /** Within a folder, the name that the mod gives the file. */
  readonly name: string;
}

export interface EngineFile extends Place {
  readonly file: PackFile;
}

/** In either version's layout. */
export const placeOf = (path: string): Place | undefined => (path.startsWith(ROOT) ? placeBelowRoot(path) : undefined);

const placeBelowRoot = memoizeByText((path): Place | undefined => {
  if (path.endsWith('.mcmeta')) return undefined;
  const [engine = '', ...steps] = path.slice(ROOT.length).split('/');
  // That folder holds the audio, whatever its subfolders are called.
  if (engine === 'sounds') return undefined;
  const below = steps.join('/');
  const slot = ENGINE_SLOTS.find((known) => (known.endsWith('/') ? below.startsWith(known) : below === known));
  return slot && { engine, slot, name: below.slice(slot.length).replaceAll('.json', '') };
});

export function pathOf(engine: string, slot: Slot, name = ''): string {
  return `${ROOT}${engine}/${slot}${slot.endsWith('/') ? `${name}.json` : ''}`;
}

export const engineFilesOf = memoize((pack: Pack): EngineFile[] => {
  const files: EngineFile[] = [];
  pack.files.forEach((file, path) => {
    const place = placeOf(path);
    if (place) files.push({ engine: place.engine, slot: place.slot, name: place.name, file });
  });
  return files;
});

export function holdsAmbientSounds(stack: PackStack): boolean {
  return stack.packs.some((pack) => pack.files.has(CONFIG_PATH) || engineFilesOf(pack).length > 0);
}
