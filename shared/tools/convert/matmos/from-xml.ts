import { caselessNamer } from '#shared/basics/namer.ts';
import { sentenceCase, unusedName } from '#shared/basics/words.ts';
import { listingsOf } from '#shared/formats/matmos/model.ts';
import { holdsMatmos } from '#shared/formats/matmos/signs.ts';
import { EXPANSIONS_PATH, FOLDER, LAST_GAME, PACK_INFO_PATH } from '#shared/formats/matmos/names.ts';
import { audioFileOf } from '#shared/formats/matmos/sound-path.ts';
import { convertXml, pathsIn } from '#shared/formats/matmos/xml/convert.ts';
import { xmlDatabasesIn } from '#shared/formats/matmos/xml/find.ts';
import { nearestGameAudio } from '#shared/formats/matmos/xml/game-audio.ts';
import { readXmlDatabase } from '#shared/formats/matmos/xml/read.ts';
import { REPAIRS, type Repair } from '#shared/formats/matmos/xml/repair.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { locate } from '#shared/pack/location.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { fileNameOf, isLitter } from '#shared/pack/paths.ts';
import type { Project } from '#shared/project/project.ts';
import { appendItem, setValue } from '#shared/text/json/edit.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import type { Conversion, Converter } from '../converter.ts';
import { Notes } from '../notes.ts';
import { Output } from '../output.ts';
import type { Fidelity } from '../report.ts';

const WORDING = {
  converted: ['exact', 'Is now a JSON database, which the pack lists.'],
  unlisted: [
    'exact',
    'Is now a JSON database too. The pack already plays another of this name, so expansions.json does not list this one.',
  ],
  'missing-audio': [
    'lost',
    'Neither the folder nor the game has this audio. Put it under assets/minecraft/sounds, and Problems offers to add it to sounds.json.',
  ],
} as const;

const REPAIR_FIDELITIES: Partial<Record<Repair['code'], Fidelity>> = {
  'dead-reading': 'lost',
  'entity-number': 'approximate',
  'game-audio': 'approximate',
};

const stemOf = (path: string): string => fileNameOf(path).replace(/\.\w+$/, '');
const nameOf = (path: string): string => legalisedPath(stemOf(path)).replaceAll(/[.-]/g, '_');

function xmlFilesOf(pack: Pack): PackFile[] {
  const listed = listingsOf(pack).flatMap(({ database }) => (database && !database.reading ? database.file : []));
  return [...new Set([...listed, ...xmlDatabasesIn(pack)])];
}

/** Audio of 2012 lay in folders such as `resources/newsound`, and a path is what follows that. */
function audioMoves({ files }: Pack, paths: Iterable<string>): FileChange[] {
  const spare = [...files.keys()].filter((path) => !path.startsWith('assets/minecraft/sounds/'));
  const moves = [...paths].flatMap((sound) => {
    const path = spare.find((candidate) => `/${candidate.toLowerCase()}`.endsWith(`/${sound.toLowerCase()}`));
    const to = audioFileOf(sound);
    return path === undefined || files.has(to) ? [] : [[path, { kind: 'move', path, to }] as const];
  });
  return [...new Map(moves).values()];
}

function indexFileChanges({ files }: Pack): FileChange[] {
  const contents = {
    [PACK_INFO_PATH]: { type: 'pack_matmos', engineversion: 36 },
    [EXPANSIONS_PATH]: { expansions: [] },
  };
  return Object.entries(contents).flatMap(([path, content]) =>
    files.has(path) ? [] : { kind: 'create', path, text: printJsonFile(content) },
  );
}

/** Reuses an entry with this file name if its file is missing. Nothing changes if such an entry plays already. */
function listingChanges(pack: Pack, path: string, title: string): FileChange[] {
  const [list, listings, pointer] = [pack.files.get(EXPANSIONS_PATH), listingsOf(pack), path.slice(FOLDER.length)];
  const index = listings.findIndex(({ value }) => nameOf(value.pointer ?? '') === nameOf(path));
  if (!list || listings[index]?.database) return [];
  const uniquename = unusedName(nameOf(path), (name) => listings.some((listing) => listing.name === name));
  const edits =
    index < 0
      ? appendItem(editableJsonOf(list), ['expansions'], { uniquename, friendlyname: title, pointer })
      : setValue(editableJsonOf(list), ['expansions', index, 'pointer'], pointer);
  return [{ kind: 'edit', path: list.path, edits }];
}

function convert(project: Project): Conversion {
  const { own: source, bases } = asGameSees(project.stack).source;
  const output = new Output();
  const isLoose = !holdsMatmos(source) && !source.files.has(PACK_META_PATH);
  let stack = new PackStack(isLoose ? packForVersion(source, LAST_GAME) : source, bases);
  const movedFiles = new Map<string, PackFile | undefined>();
  function apply(changes: readonly FileChange[]): void {
    for (const change of changes)
      if (change.kind === 'move')
        movedFiles.set(change.to, movedFiles.get(change.path) ?? source.files.get(change.path));
    stack = changedStack(stack, changes);
  }

  apply(indexFileChanges(source));
  const freeName = caselessNamer();
  for (const file of xmlFilesOf(source)) {
    const paths = [...pathsIn(readXmlDatabase(file)).keys()];
    apply(audioMoves(stack.own, paths));
    const home = file.path.startsWith(FOLDER) ? file.path : `${FOLDER}expansions/${freeName(nameOf(file.path))}.xml`;
    const { path, changes, repairs } = convertXml(stack, file, home);
    apply([...changes, { kind: 'delete', path: file.path }]);
    apply(listingChanges(stack.own, path, sentenceCase(stemOf(file.path))));

    const isListed = listingsOf(stack.own).some(({ database }) => database?.file.path === path);
    new Notes(output, WORDING, file.path, locate(file)).add(isListed ? 'converted' : 'unlisted');
    for (const { code, subject, location } of repairs)
      output.remark({ fidelity: REPAIR_FIDELITIES[code] ?? 'exact', code, subject, message: REPAIRS[code], location });
    for (const sound of paths)
      if (!stack.own.files.has(audioFileOf(sound)) && !nearestGameAudio(sound))
        new Notes(output, WORDING, sound, locate(file)).add('missing-audio');
  }
  for (const [path, file] of stack.own.files) if (!isLitter(path)) output.copy(movedFiles.get(path) ?? file, path);
  return output.finish();
}

export const xmlToMatmos: Converter = {
  target: 'matmos',
  title: 'MAtmos pack',
  description: 'The XML databases as JSON, which today’s MAtmos loads, with what has gone out of date repaired.',
  takes: 'MAtmos databases in XML',
  accepts: ({ stack }) => xmlFilesOf(stack.own).length > 0,
  convert,
};
