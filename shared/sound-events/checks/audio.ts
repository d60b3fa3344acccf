import { LFS_REMEDY, type OggDefect } from '#shared/audio/ogg-info.ts';
import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { moveFix, removeKeyFix } from '#shared/format-kit/fixes.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import { isAtLeast } from '#shared/pack/container/versions.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { isAudioPath, isLegalResourcePath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, keyLocationOf } from '#shared/schema/origin.ts';
import { limitProblem } from '#shared/schema/read-error.ts';
import { vorbisInfoAt } from '../playback.ts';
import type { Registry } from '../registry.ts';

const EXPORT_AGAIN = 'Export it again from the original, as Ogg Vorbis.';

const REMEDIES: Readonly<Record<OggDefect['kind'], string>> = {
  unreadable: 'Check that the file is still there and can be opened.',
  empty: 'Put the audio there, or silence its event with "replace" and no sounds.',
  'lfs-pointer': LFS_REMEDY,
  'not-vorbis': 'Convert it to Ogg Vorbis: renaming is not enough.',
  channels: 'Mix it down to mono or stereo.',
  'extra-stream': 'Convert it again without the picture (in ffmpeg, add -vn).',
  joined: 'Join the parts in an audio editor, and export them as one.',
  damaged: EXPORT_AGAIN,
  'cut-off': EXPORT_AGAIN,
};

const CONVERTIBLE: readonly OggDefect['kind'][] = ['not-vorbis', 'channels', 'extra-stream', 'joined'];

const conversionOf = ({ path }: PackFile): Problem['audioFix'] => ({ title: 'Convert to Ogg Vorbis', path });

export const monoFixOf = ({ path }: PackFile): Problem['audioFix'] => ({ title: 'Make it mono', path, isMono: true });

/** What the decoder of 1.14 to 1.20.4 lets pass. */
const TOLERATED: Partial<Record<OggDefect['kind'], string>> = {
  damaged: 'Minecraft 1.14 to 1.20.4 play on past it, but later releases fail there.',
  joined: 'Minecraft 1.14 to 1.20.4 play only the first, and later releases fail at the join.',
};

export function oggProblem(
  file: PackFile,
  { kind, defect, stillPlays }: OggDefect,
  isUsed: boolean,
  version?: string,
): Problem {
  if (file.sizeBytes > LIMITS.fileBytes) return limitProblem(locate(file), defect);
  const isTolerant = version !== undefined && isAtLeast(version, '1.14') && !isAtLeast(version, '1.20.5');
  const whatPlays = stillPlays ? 'The game plays it up to there.' : isTolerant ? TOLERATED[kind] : undefined;
  const consequence = whatPlays ?? 'The game cannot play it.';
  const severity = isUsed && !whatPlays ? 'error' : 'warning';
  return {
    severity,
    code: `audio-${kind}`,
    location: locate(file),
    message: `${defect} ${consequence} ${REMEDIES[kind]}`,
    audioFix: CONVERTIBLE.includes(kind) ? conversionOf(file) : undefined,
  };
}

const namedPathsOf = memoize(({ events, ownEvents }: Registry): ReadonlySet<string> => {
  const entries = [...events.values(), ...ownEvents].flatMap((event) => event.entries);
  return new Set(entries.filter(({ isReference }) => !isReference).map(({ audioPath }) => audioPath));
});

/** A file at a path of the game's own takes that sound's place, without any entry naming it. */
const isPlayed = (registry: Registry, path: string): boolean =>
  path.startsWith('assets/minecraft/') || namedPathsOf(registry).has(path);

function* fileProblems(registry: Registry): Iterable<Problem> {
  const { stack, era } = registry;
  for (const [path, file] of stack.own.files) {
    if (!/^assets\/[^/]+\/sounds\//.test(path)) continue;
    if (!/\.ogg$/i.test(path)) {
      if (!isAudioPath(path)) continue;
      yield {
        severity: 'warning',
        location: locate(file),
        code: 'audio-not-ogg',
        message: 'The game plays only .ogg files, and ignores this one. Convert it to Ogg Vorbis, or remove it.',
        audioFix: conversionOf(file),
      };
      continue;
    }
    if (hasHabit(era, 'validatesIds') && !isLegalResourcePath(path)) {
      const legal = file.path.slice(0, -path.length) + legalisedPath(path);
      const message =
        'The game cannot see this file. Use only lowercase letters, digits and _ . - in its name and folders.';
      yield {
        severity: 'warning',
        location: locate(file),
        code: 'illegal-file-name',
        message,
        fix: stack.own.files.has(legal) ? undefined : moveFix(file, legal),
      };
    }
    const damage = oggDamageOf(file);
    if (damage) yield oggProblem(file, damage, isPlayed(registry, path), stack.version);
  }
}

function* stereoProblems({ stack, ownEvents }: Registry): Iterable<Problem> {
  const key = 'attenuation_distance';
  const withDistance = ownEvents.flatMap(({ entries }) =>
    entries.filter(({ values }) => values?.[key] !== undefined && isWritten(values, key)),
  );
  for (const { values, target, audioPath, isReference } of withDistance) {
    if (isReference || !values) continue;
    if (vorbisInfoAt(stack, audioPath)?.channels !== 2) continue;
    const file = stack.own.files.get(audioPath);
    const message = `${target} is stereo, which the game plays without fading or direction, so "${key}" has no effect. Make the file mono.`;
    yield {
      severity: 'warning',
      code: 'stereo-distance',
      location: keyLocationOf(values, key),
      message,
      fix: removeKeyFix(values, key),
      audioFix: file && monoFixOf(file),
    };
  }
}

export function audioProblems(registry: Registry): Problem[] {
  return [...fileProblems(registry), ...stereoProblems(registry)];
}
