import { MAX_TARGET_LUFS, MIN_TARGET_LUFS } from '#shared/audio/editing/treatment.ts';
import { isRecordingPath } from '#shared/pack/paths.ts';
import { importFiles, type ImportedFile } from '../audio/import-files.ts';
import type { Command } from './command.ts';
import { filesNamedBy } from './file-arguments.ts';
import { withProgress } from './progress.ts';

const LOUDNESS_RANGE = `from ${MIN_TARGET_LUFS} to ${MAX_TARGET_LUFS}`;

function lineFor({ source, file, event, seconds, channels, loudness, streamed, copied, note }: ImportedFile): string {
  const facts = [
    `${seconds.toFixed(1)} s`,
    channels === 1 ? 'mono' : 'stereo',
    loudness !== null && `${loudness.toFixed(1)} LUFS`,
    streamed && 'streamed',
    copied && 'copied as it is',
  ];
  return `${source} is now ${file}, event ${event} (${facts.filter(Boolean).join(', ')}). ${note ?? ''}`.trimEnd();
}

export const importAudioCommand: Command = {
  name: 'import-audio',
  usage: 'FILE... --into PACK --namespace NS [--mono] [--loudness LUFS] [--group] [--split] [--force]',
  summary: 'add WAV, MP3, FLAC, Opus or Vorbis files, folders or patterns as sound events',
  flags: {
    into: { help: 'the folder of the pack', value: 'PACK' },
    namespace: { help: 'the files go to assets/NS/sounds, or sounds/NS on Bedrock', value: 'NS' },
    mono: { help: 'mix down to one channel, which the game needs for distance and direction' },
    loudness: { help: `bring each file to this loudness, ${LOUDNESS_RANGE}`, value: 'LUFS' },
    group: { help: 'make one event of numbered takes, such as step1.wav and step2.wav' },
    split: { help: 'cut each recording at its silences into the takes of one event' },
    force: { help: 'replace files of the same name' },
  },
  async run(given) {
    if (given.operands.length === 0) throw given.usageError('FILE is missing.');
    const loudnessLufs = given.number(
      'loudness',
      LOUDNESS_RANGE,
      (lufs) => lufs >= MIN_TARGET_LUFS && lufs <= MAX_TARGET_LUFS,
    );
    const request = {
      paths: filesNamedBy(given.operands, isRecordingPath),
      packPath: given.required('into'),
      namespace: given.required('namespace'),
      treatment: { isMono: given.has('mono'), loudnessLufs },
      mayReplace: given.has('force'),
      groupsTakes: given.has('group'),
      splits: given.has('split'),
    };
    const report = await withProgress('import', (watch) => importFiles(request, watch));
    return {
      json: report,
      lines: () => report.imported.map(lineFor),
      refusals: report.failed.map(({ source, message }) => `${source} was not imported. ${message}`),
    };
  },
};
