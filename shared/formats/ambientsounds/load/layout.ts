import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { documentIn, DOCUMENTS_5, DOCUMENTS_6, type Slot } from '../documents.ts';
import type { Version } from '../names.ts';

export const ROOT = 'assets/ambientsounds/';
export const CONFIG_PATH = `${ROOT}config.json`;

const ENGINE_SLOTS = Object.keys({ ...DOCUMENTS_5, ...DOCUMENTS_6 }).filter((slot) => slot !== 'config.json') as Slot[];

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

function versionShownBy(pack: Pack): Version | undefined {
  const files = engineFilesOf(pack);
  const shows5 = files.some(({ slot }) => !documentIn(slot, '6'));
  const shows6 = files.some(({ slot }) => !documentIn(slot, '5'));
  if (shows5 !== shows6) return shows5 ? '5' : '6';
  for (const { file } of files.filter(({ slot }) => slot === 'engine.json')) {
    const stated = textOf(childOf(jsonOf(file).root, 'version'));
    if (stated?.startsWith('2.')) return '5';
    if (stated?.startsWith('3.')) return '6';
  }
  if (files.some(({ slot, file }) => slot === 'blockgroups/' && jsonOf(file).text.includes('->'))) return '5';
  return shows6 ? '6' : undefined;
}

/** The lowest pack with any evidence decides, since it stands for the installed mod. */
export function detectVersion(stack: PackStack): Version {
  for (const pack of stack.packs) {
    const version = versionShownBy(pack);
    if (version) return version;
  }
  return '6';
}
