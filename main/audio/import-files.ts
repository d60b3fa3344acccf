import { basename } from 'node:path';
import type { Conversion } from '#shared/audio/editing/conversion.ts';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import { withTags } from '#shared/audio/ogg-tags.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { audioFolderFor, type ImportedSound } from '#shared/pack/audio-target.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { Project } from '#shared/project/project.ts';
import { distinctNames, takeGroupsOf, titleFor } from '#shared/sound-events/import-names.ts';
import { isStreamed, requireLegalNamespace } from '#shared/sound-events/imported-sound.ts';
import type { Watch } from '../system/watch.ts';
import { applyChangeToFolder, requirePackFolder } from '../workspace/apply-change.ts';
import { fileInside } from '../workspace/inside-pack.ts';
import { openStack } from '../workspace/open-pack.ts';
import { convertAll } from './audio-workers.ts';
import { recordingAt, splitRecordings, type FailedRecording, type Recording } from './recordings.ts';

export interface ImportRequest {
  readonly paths: readonly string[];
  readonly packPath: string;
  readonly namespace: string;
  readonly treatment: Treatment;
  readonly mayReplace: boolean;
  /** Numbered takes become one event. */
  readonly groupsTakes?: boolean;
  /** Each recording is cut at its silences into the takes of one event. */
  readonly splits?: boolean;
}

export interface ImportedFile {
  readonly source: string;
  /** In the pack. */
  readonly file: string;
  readonly event: string;
  readonly seconds: number;
  readonly channels: number;
  readonly loudness: number | null;
  readonly streamed: boolean;
  readonly copied: boolean;
  readonly note?: string | undefined;
}

export interface ImportReport {
  readonly imported: ImportedFile[];
  readonly failed: FailedRecording[];
}

type Planned = Recording & ImportedSound;

async function plan(request: ImportRequest, watch: Watch): Promise<{ planned: Planned[]; failed: FailedRecording[] }> {
  const { paths, namespace, groupsTakes, splits } = request;
  const wholes = await Promise.all(paths.map(recordingAt));
  const groups = groupsTakes ? takeGroupsOf(wholes.map(({ name }) => name)) : [];
  const groupsBySource = new Map(paths.map((path, index) => [path, groups[index]]));
  const { recordings, failed } = splits ? await splitRecordings(wholes, watch) : { recordings: wholes, failed: [] };
  const names = distinctNames(recordings.map(({ name }) => name));
  const planned = recordings.map((recording, index): Planned => {
    const [name = '', event] = [names[index], groupsBySource.get(recording.source) ?? recording.cutFrom];
    return { ...recording, name, id: `${namespace}:${name}`, seconds: 0, takeOf: event && `${namespace}:${event}` };
  });
  return { planned, failed };
}

/**
 * Writes into a pack folder, the audio and its events together or not at all. If it is cancelled, the files that were
 * finished are written.
 */
export async function importFiles(request: ImportRequest, watch: Watch): Promise<ImportReport> {
  const { packPath, namespace, treatment, mayReplace } = request;
  requireLegalNamespace(namespace);
  const stack = await openStack(packPath, []);
  requirePackFolder(packPath);
  const { planned, failed } = await plan(request, watch);
  const { folderPattern, eventOf, wire } = new Project(stack).audioImport;
  // Nothing is encoded unless the events can be written.
  if (planned.length > 0) wire(planned);

  const sounds: (ImportedSound | undefined)[] = [];
  const newFiles: PackFile[] = [];
  const ownPaths = [...stack.own.files.keys()];
  const keep = ({ bytes: untitled, facts, isCopy, note }: Conversion, index: number): ImportedFile => {
    const sound = { ...(planned[index] as Planned), seconds: secondsOf(facts) };
    const { source, name } = sound;
    const file = `${audioFolderFor(folderPattern, namespace)}/${name}.ogg`;
    const bytes = withTags(untitled, { ...sound.tags, title: titleFor(basename(source)) });
    const caseTwin = ownPaths.find((other) => other !== file && other.toLowerCase() === file.toLowerCase());
    if (caseTwin) refuseNewPath([caseTwin], file);
    const present = fileInside(packPath, file)?.read();
    if (!present || Buffer.compare(present, bytes) !== 0) {
      if (present && !mayReplace) throw new InputError(`${file} already exists. To replace it, add --force.`);
      newFiles.push(fileFromBytes(file, bytes));
    }
    sounds[index] = sound;
    const measures = { seconds: roundTo(sound.seconds, 3), channels: facts.channels, loudness: facts.loudnessLufs };
    return { source, file, event: eventOf(sound), ...measures, streamed: isStreamed(sound), copied: isCopy, note };
  };
  const jobs = planned.map(({ input }) => ({ input, treatment }));
  const outcomes = await convertAll(jobs, keep, watch).finally(async () => {
    const finished = sounds.filter((sound) => sound !== undefined);
    if (finished.length === 0) return;
    // Read again, since encoding may have taken minutes.
    const present = await openStack(packPath, []);
    await applyChangeToFolder(packPath, present, new Project(present).audioImport.wire(finished), newFiles);
  });
  for (const [index, outcome] of outcomes.entries())
    if ('failure' in outcome) failed.push({ source: planned[index]?.source ?? '', message: outcome.failure });
  return { imported: outcomes.flatMap((outcome) => ('failure' in outcome ? [] : outcome)), failed };
}
