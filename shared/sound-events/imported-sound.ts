import { InputError } from '#shared/basics/input-error.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import type { ImportedSound } from '#shared/pack/audio-target.ts';
import { DEVICE_NAME, refuseDeviceNames } from '#shared/pack/portable-name.ts';
import type { NewEvent, NewSound } from './edits.ts';

/** Unless a file is streamed, the game decodes it whole before it plays, and keeps it in memory. */
const STREAMED_ABOVE_SECONDS = 10;
const MAX_NAME_LENGTH = 100;

/** "Forest Birds (2).WAV" becomes "forest_birds_2". */
export function soundNameFor(fileName: string): string {
  const legal = legalisedPath(fileName.replace(/\.[^.]*$/, '').replaceAll(/[/\\]/g, '_'));
  const tidy = legal
    .replaceAll(/_[_.-]*_/g, '_')
    .slice(0, MAX_NAME_LENGTH)
    .replaceAll(/^[_.-]+|[_.-]+$/g, '');
  return tidy.replace(DEVICE_NAME, '$1_') || 'sound';
}

export const isLegalSoundName = (name: string): boolean =>
  /^[a-z0-9_-][a-z0-9_.-]*$/.test(name) && !DEVICE_NAME.test(name);

export function requireLegalNamespace(namespace: string): void {
  refuseDeviceNames(namespace);
  if (isLegalSoundName(namespace)) return;
  throw new InputError(`"${namespace}" is not a legal namespace. Use only lowercase letters, digits and _ . - in it.`);
}

export const isStreamed = ({ seconds }: Pick<ImportedSound, 'seconds'>): boolean => seconds > STREAMED_ABOVE_SECONDS;

/** Its item in a `sounds` list. */
export const entryFor = (sound: ImportedSound): NewSound =>
  isStreamed(sound) ? { name: sound.id, stream: true } : sound.id;

export const eventIdFor = ({ id, takeOf }: ImportedSound): string => takeOf ?? id;

export const eventFor = (sound: ImportedSound): NewEvent => ({ event: eventIdFor(sound), sounds: [entryFor(sound)] });
