import { InputError } from '#shared/basics/input-error.ts';
import { matmosFormat } from '#shared/formats/matmos/index.ts';
import { eraOf } from '#shared/minecraft/eras.ts';
import { audioPathOf } from '#shared/minecraft/ids.ts';
import { releasesOf } from '#shared/minecraft/sounds/pack-releases.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packOnlyForVersion } from '#shared/pack/container/retarget.ts';
import { GAME_VERSIONS, gameVersionOf, NEWEST_VERSION, requireGameVersion } from '#shared/pack/container/versions.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { AUDIO_FILE, SOUND_EVENT, type Mention } from '#shared/pack/symbols.ts';
import { Project } from '#shared/project/project.ts';
import { withCaptionsFor } from '#shared/sound-events/export/captions.ts';
import { readSoundsFile, soundsJsonNamespaceOf } from '#shared/sound-events/sounds-file.ts';
import type { Converter } from '../converter.ts';
import { isJavaPack, registryIn } from '../java-source.ts';
import { Notes } from '../notes.ts';
import { Output } from '../output.ts';
import { unreadable } from '../unreadable.ts';
import { AudioPaths } from './audio-paths.ts';
import { EventNames } from './event-names.ts';
import type { UpdateJob } from './job.ts';
import { modFileChanges } from './mod-files.ts';
import { SoundsJsonUpdate } from './sounds-json.ts';
import { UPDATE } from './wording.ts';

/** By its pack.mcmeta, whichever release is chosen for the preview. */
const asSaved = ({ stack }: Project): Project => new Project(asGameSees(stack).source);

const formatOf = (version: string): number => gameVersionOf(version)?.format ?? 0;

function jobFor(project: Project, target: string, output: Output): UpdateJob {
  const { stack, era } = registryIn(project);
  const releases = releasesOf(stack.own);
  if (requireGameVersion(target).format < formatOf(releases.all[0] ?? target))
    throw new InputError(`This pack is for ${releases.label}, and an update cannot go back to ${target}.`);
  const pack = asGameSees(stack, target).own;
  const soundsFiles = [...pack.files]
    .filter(([path]) => path.startsWith('assets/') && soundsJsonNamespaceOf(path) !== undefined)
    .map(([, file]) => readSoundsFile(file, era));
  const readError = soundsFiles.flatMap(({ readErrors }) => readErrors)[0];
  if (readError) throw unreadable(readError);
  const notesOn: UpdateJob['notesOn'] = (subject, location) => new Notes(output, UPDATE, subject, location);
  return { pack, soundsFiles, releases, target, targetEra: eraOf(target), notesOn };
}

/** The uses of events and audio in the files of mods. */
const modMentionsIn = (project: Project): Mention[] =>
  project.symbols().references.filter(({ kind, location: { file } }) => {
    const isOwnModFile = file.basePack === undefined && soundsJsonNamespaceOf(file.path) === undefined;
    return isOwnModFile && (kind === SOUND_EVENT || kind === AUDIO_FILE);
  });

function withNewNames(project: Project, job: UpdateJob): Pack {
  const mentions = modMentionsIn(project);
  const definitions = job.soundsFiles.flatMap(({ events }) => events);
  const namedBy = (events: typeof definitions, kind: string): Set<string> =>
    new Set([
      ...mentions.flatMap((mention) => (mention.kind === kind ? mention.name : [])),
      ...events.flatMap(({ entries }) =>
        entries.flatMap(({ isReference, target }) => (isReference === (kind === SOUND_EVENT) ? target : [])),
      ),
    ]);
  const events = new EventNames(job, namedBy(definitions, SOUND_EVENT));
  const remaining = definitions.filter(({ id }) => events.idsFor(id).length > 0);
  const audio = new AudioPaths(job, {
    before: namedBy(definitions, AUDIO_FILE),
    after: namedBy(remaining, AUDIO_FILE),
  });

  const removed: [string, undefined][] = [];
  const added: [string, PackFile][] = job.soundsFiles.map((source) => [
    source.file.path,
    new SoundsJsonUpdate(job, source, events, audio).result(),
  ]);
  for (const [id, ids] of audio.own) {
    const file = job.pack.files.get(audioPathOf(id));
    if (!file) continue;
    const overlay = file.path.slice(0, -audioPathOf(id).length);
    removed.push([file.path, undefined]);
    for (const newId of ids) added.push([overlay + audioPathOf(newId), file]);
  }
  const { source } = registryIn(project).stack;
  const { own } = changedStack(source, modFileChanges(project.stack, mentions, events, audio));
  return packWith(own, [...removed, ...added]);
}

function withContainer(pack: Pack, job: UpdateJob): Pack {
  const result = withCaptionsFor(packOnlyForVersion(pack, job.target), job.target);
  for (const [path, file] of result.files) {
    const before = pack.files.get(path);
    if (file === before) continue;
    job.notesOn(path, before && locate(before)).add(path === PACK_META_PATH ? 'pack-mcmeta' : 'captions-moved');
  }
  return result;
}

export const javaUpdate: Converter = {
  target: 'java',
  title: 'Update to a version',
  description: 'The same pack with the event names, file paths and pack.mcmeta of a newer Minecraft.',
  takes: 'a resource pack of Java Edition that is not for MAtmos',
  options: ['minecraft'],
  releasesFor(project) {
    const { version } = registryIn(asSaved(project)).stack;
    const newer = GAME_VERSIONS.filter((other) => formatOf(other) > formatOf(version));
    return newer.length > 0 ? newer : [NEWEST_VERSION];
  },
  // MAtmos ends at 1.12.2, and makes its event names from paths.
  accepts: (project) => isJavaPack(project) && !project.formatWithId(matmosFormat.id),

  convert(given, { minecraft = NEWEST_VERSION }) {
    const [project, output] = [asSaved(given), new Output()];
    const job = jobFor(project, minecraft, output);
    for (const [path, file] of withContainer(withNewNames(project, job), job).files) output.copy(file, path);
    const { bases } = registryIn(project).stack.source;
    // A linked game is that of the old release.
    const stack = new PackStack(
      output.asPack(),
      bases.filter(({ isGame }) => !isGame),
    );
    for (const { severity, file, message } of new Project(asGameSees(stack, minecraft)).problems)
      if (severity !== 'info') job.notesOn(file).addWith('needs-attention', message);
    return output.finish();
  },
};
