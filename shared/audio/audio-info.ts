import { messageOf } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isSoundBankPath } from '#shared/pack/paths.ts';
import { oggInfoOf, type OggInfo } from './ogg-info.ts';
import { wavInfoOf } from './recording/wav.ts';

export const isWavPath = (path: string): boolean => path.endsWith('.wav');

/** Like `oggInfoOf`, for any file that either edition of the game may play. */
export const audioInfoOf = memoize((file: PackFile): OggInfo => {
  if (isSoundBankPath(file.path))
    return { kind: 'not-vorbis', defect: 'It is an FMOD bank, which only the game reads.' };
  if (!isWavPath(file.path)) return oggInfoOf(file);
  try {
    return wavInfoOf(file);
  } catch (error) {
    return { kind: 'unreadable', defect: messageOf(error) };
  }
});
