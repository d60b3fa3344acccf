import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Conversion } from '#shared/audio/editing/conversion.ts';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import { withTitle } from '#shared/audio/ogg-title.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { audioFolderFor, type ImportedSound } from '#shared/pack/audio-target.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { Project } from '#shared/project/project.ts';
import { distinctNames, titleFor } from '#shared/sound-events/import-names.ts';
import { isStreamed, requireLegalNamespace, soundNameFor } from '#shared/sound-events/imported-sound.ts';
import { removeFile } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import type { Watch } from '../system/watch.ts';
import { writeAtomically } from '../workspace/atomic-write.ts';
import { removeFoldersEmptiedOf } from '../workspace/empty-folders.ts';
import { fileInside, pathInside } from '../workspace/inside-pack.ts';
import { openStack } from '../workspace/open-pack.ts';
import { audioWorkers, convertAll } from './audio-workers.ts';

export interface ImportRequest {
  readonly paths: readonly string[];
  readonly packPath: string;
  readonly namespace: string;
  readonly treatment: Treatment;
  readonly mayReplace: boolean;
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
  readonly failed: { readonly source: string; readonly message: string }[];
}

/** Each list of events as it is with these added. Throws an `InputError` if one is too broken to edit. */
function filesWithEvents(stack: PackStack, sounds: readonly ImportedSound[]): PackFile[] {
  if (sounds.length === 0) return [];
  const changes = new Project(stack).audioImport.wire(sounds).files;
  const { files } = changedStack(stack, changes).own;
  return changes.flatMap(({ path }) => files.get(path) ?? []);
}

async function nameFor(path: string): Promise<string> {
  const fileName = basename(path);
  return soundNameFor(titleFor(fileName) ? await audioWorkers.run('transliterate', fileName) : fileName);
}

const writeInside = (packPath: string, path: string, bytes: Uint8Array): void =>
  attempting(`write ${path}`, () => writeAtomically(pathInside(packPath, path), bytes));

function takeBack(packPath: string, path: string): void {
  attempting(`remove ${path}`, () => removeFile(pathInside(packPath, path)));
  removeFoldersEmptiedOf(packPath, path);
}

/**
 * Writes straight into a pack folder. If it is cancelled, the files that were finished stay, with their events. If the
 * events cannot be written, the new files are taken back.
 */
export async function importFiles(request: ImportRequest, watch: Watch): Promise<ImportReport> {
  const { paths, packPath, namespace, treatment, mayReplace } = request;
  requireLegalNamespace(namespace);
  if (existsSync(packPath) && !statSync(packPath).isDirectory())
    throw new InputError(`${packPath} is not a folder. An archive is read-only: unpack it first.`);
  const names = distinctNames(await Promise.all(paths.map(nameFor)));
  const stack = await openStack(packPath, []);
  const { folderPattern, eventOf } = new Project(stack).audioImport;
  // Nothing is written unless the events can be.
  filesWithEvents(
    stack,
    names.map((name) => ({ name, id: `${namespace}:${name}`, seconds: 0 })),
  );

  const sounds: (ImportedSound | undefined)[] = [];
  const addedPaths: string[] = [];
  const ownPaths = [...stack.own.files.keys()];
  const keep = ({ bytes: untitled, facts, isCopy, note }: Conversion, index: number): ImportedFile => {
    const [name = '', source = ''] = [names[index], paths[index]];
    const file = `${audioFolderFor(folderPattern, namespace)}/${name}.ogg`;
    const bytes = withTitle(untitled, titleFor(basename(source)));
    const caseTwin = ownPaths.find((other) => other !== file && other.toLowerCase() === file.toLowerCase());
    if (caseTwin) refuseNewPath([caseTwin], file);
    const present = fileInside(packPath, file)?.read();
    if (!present || Buffer.compare(present, bytes) !== 0) {
      if (present && !mayReplace) throw new InputError(`${file} already exists. To replace it, add --force.`);
      writeInside(packPath, file, bytes);
      if (!present) addedPaths.push(file);
    }
    const sound = (sounds[index] = { name, id: `${namespace}:${name}`, seconds: secondsOf(facts) });
    const measures = { seconds: roundTo(sound.seconds, 3), channels: facts.channels, loudness: facts.loudnessLufs };
    return { source, file, event: eventOf(sound), ...measures, streamed: isStreamed(sound), copied: isCopy, note };
  };
  const outcomes = await convertAll(paths, treatment, keep, watch).finally(async () => {
    try {
      // Read again, since encoding may have taken minutes.
      const present = await openStack(packPath, []);
      const finished = sounds.filter((sound) => sound !== undefined);
      for (const file of filesWithEvents(present, finished)) writeInside(packPath, file.path, file.read());
    } catch (error) {
      for (const path of addedPaths) takeBack(packPath, path);
      throw error;
    }
  });
  return {
    imported: outcomes.flatMap((outcome) => ('failure' in outcome ? [] : outcome)),
    failed: outcomes.flatMap((outcome, index) =>
      'failure' in outcome ? { source: paths[index] ?? '', message: outcome.failure } : [],
    ),
  };
}
