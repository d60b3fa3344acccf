import { messageOf } from '#shared/basics/input-error.ts';
import { memoize, once } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isIntact } from './ogg-checksum.ts';
import { BLANK, EXTRA_STREAM, NO_AUDIO, oggInfoOf, type OggDefect } from './ogg-info.ts';
import { pagesOf, WINDOW_BYTES } from './ogg-pages.ts';

const VORBIS_HEADER_PACKETS = 3;
const DAMAGED: OggDefect = { kind: 'damaged', defect: 'A part of it is damaged.' };
const JOINED: OggDefect = { kind: 'joined', defect: 'It is two files joined end to end.' };
const ENDS_EARLY: OggDefect = { kind: 'cut-off', defect: 'Its end is missing.', stillPlays: true };

/** Fresh memory for each file would cost more than reading it. */
const readBuffer = once(() => new Uint8Array(WINDOW_BYTES));

function damageInPages(file: PackFile): OggDefect | undefined {
  let serial: number | undefined;
  let [packets, hasEnded] = [0, false];
  for (const page of pagesOf(file, readBuffer())) {
    // The game stops at the last page, so a tag after it does no harm.
    if (page === 'foreign' && !hasEnded) return DAMAGED;
    if (typeof page === 'string') break;
    if (serial !== undefined && (page.beginsStream || page.serial !== serial))
      return packets > VORBIS_HEADER_PACKETS ? JOINED : EXTRA_STREAM;
    if (!isIntact(page)) return DAMAGED;
    serial = page.serial;
    packets += page.finishedPackets;
    hasEnded ||= page.endsStream;
  }
  if (packets < VORBIS_HEADER_PACKETS + (hasEnded ? 0 : 1)) return NO_AUDIO;
  return hasEnded ? undefined : ENDS_EARLY;
}

/** Reads the whole file, as the game's decoder would, and gives the first thing that it would trip over. */
export const oggDamageOf = memoize((file: PackFile): OggDefect | undefined => {
  const info = oggInfoOf(file);
  // From the two ends alone, joined files look cut off.
  if ('defect' in info && info !== NO_AUDIO && info !== BLANK) return info;
  try {
    const damage = damageInPages(file);
    return info === NO_AUDIO && (!damage || damage.stillPlays) ? NO_AUDIO : damage;
  } catch (error) {
    return { kind: 'unreadable', defect: messageOf(error) };
  }
});
