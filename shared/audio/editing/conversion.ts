import { joinBytes } from '#shared/basics/bytes.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { encodeVorbis } from '../encoding/vorbis-encoder.ts';
import type { AudioFacts } from '../measuring/facts.ts';
import { measure } from '../measuring/measure.ts';
import { GENTLE_RELEASE_DECIBELS_PER_SECOND, Limiter } from '../mixing/limiter.ts';
import { oggDamageOf } from '../ogg-inspection.ts';
import { allOf, gainOfDecibels, scaled, type PcmChunk, type PcmChunks } from '../pcm.ts';
import { decodeRecording } from '../recording/recording.ts';
import type { ByteSource, OnCutOff } from '../recording/source.ts';
import { mixedDown, retimed } from './shaping.ts';
import { changesTiming, type Treatment } from './treatment.ts';

export interface Conversion {
  /** Ogg Vorbis that the game plays. */
  readonly bytes: Uint8Array;
  /** Measured from those bytes. */
  readonly facts: AudioFacts;
  /** It needed no change, and these are its own bytes. */
  readonly isCopy: boolean;
  /** What did not go as asked, as a sentence. */
  readonly note?: string | undefined;
}

/** Closer than this to its target, a file is not worth encoding again. */
const TOLERANCE_LU = 0.5;
/** Room for the overshoot of lossy encoding. */
const CEILING = gainOfDecibels(-1);
const MAX_ATTEMPTS = 6;
/** The most of the remaining progress that a pass takes. How many there will be is not known ahead. */
const [MEASURING_SHARE, ENCODING_SHARE] = [0.15, 0.9];

async function encoded(chunks: AsyncIterable<PcmChunk>): Promise<Conversion> {
  const bytes = joinBytes(await allOf(encodeVorbis(chunks)));
  return { bytes, facts: await measure(decodeRecording(fileFromBytes('', bytes))), isCopy: false };
}

async function* amplified(chunks: PcmChunks, gainDecibels: number): PcmChunks {
  for await (const chunk of chunks) yield scaled(chunk, gainOfDecibels(gainDecibels));
}

/** Limiting and encoding both change the loudness, so each result is measured and the gain corrected. */
async function encodedAt(targetLufs: number, sourceLufs: number, open: () => PcmChunks): Promise<Conversion> {
  let last = { gainDecibels: NaN, lufs: NaN };
  for (let attempt = 1, gainDecibels = targetLufs - sourceLufs; ; attempt++) {
    // A sound that is all peaks gets louder only if the limiter lets go sooner.
    const limiter = new Limiter(CEILING, GENTLE_RELEASE_DECIBELS_PER_SECOND * 2 ** (attempt - 1));
    const result = await encoded(limiter.process(amplified(open(), gainDecibels)));
    const lufs = result.facts.loudnessLufs ?? targetLufs;
    if (Math.abs(lufs - targetLufs) <= TOLERANCE_LU) return result;
    if (attempt === MAX_ATTEMPTS) return { ...result, note: `Its peaks limit it to ${lufs.toFixed(1)} LUFS.` };
    const luPerDecibel = clamp((lufs - last.lufs) / (gainDecibels - last.gainDecibels) || 1, 0.25, 1);
    last = { gainDecibels, lufs };
    gainDecibels += (targetLufs - lufs) / luPerDecibel;
  }
}

async function converted(
  source: ByteSource,
  treatment: Treatment,
  onProgress: (share: number) => void,
  onCutOff: OnCutOff,
): Promise<Conversion> {
  const { isMono, loudnessLufs: targetLufs } = treatment;
  let doneShare = 0;
  function decoded(shareOfRest: number): PcmChunks {
    const [from, span] = [doneShare, (1 - doneShare) * shareOfRest];
    doneShare += span;
    const read: ByteSource['read'] = (startByte = 0, endByte) => {
      onProgress(from + span * Math.min(1, startByte / source.sizeBytes));
      return source.read(startByte, endByte);
    };
    return decodeRecording({ sizeBytes: source.sizeBytes, read }, onCutOff);
  }

  const damage = oggDamageOf({ ...fileFromBytes('', new Uint8Array()), ...source });
  if (damage?.kind === 'damaged') throw new InputError(damage.defect);
  const isRetimed = changesTiming(treatment);
  const facts = !damage || isRetimed ? await measure(decoded(MEASURING_SHARE)) : undefined;
  if (facts && !isRetimed && (!isMono || facts.channels === 1)) {
    const offTargetLu = targetLufs === undefined || facts.loudnessLufs === null ? 0 : facts.loudnessLufs - targetLufs;
    if (Math.abs(offTargetLu) <= TOLERANCE_LU) return { bytes: source.read(), facts, isCopy: true };
  }

  function shaped(shareOfRest: number): PcmChunks {
    const chunks = mixedDown(decoded(shareOfRest), isMono);
    return facts && isRetimed ? retimed(chunks, treatment, facts) : chunks;
  }
  const sourceLufs = targetLufs === undefined ? null : (await measure(shaped(MEASURING_SHARE))).loudnessLufs;
  if (targetLufs !== undefined && sourceLufs !== null)
    return encodedAt(targetLufs, sourceLufs, () => shaped(ENCODING_SHARE));
  const result = await encoded(new Limiter(1).process(shaped(ENCODING_SHARE)));
  return result.facts.loudnessLufs === null ? { ...result, note: 'It is silent.' } : result;
}

/** Turns a recording into a file for the game. Throws an `InputError` that says what is wrong with it. */
export async function convertRecording(
  source: ByteSource,
  treatment: Treatment,
  onProgress: (share: number) => void = () => undefined,
): Promise<Conversion> {
  const notes = new Set<string>();
  const result = await converted(source, treatment, onProgress, () =>
    notes.add('The original is cut off, so its end is missing. Download or export it again for the whole sound.'),
  );
  return notes.size > 0 ? { ...result, note: [...notes, result.note ?? []].flat().join(' ') } : result;
}
