import { memoize, memoizeByText } from '#shared/basics/memoize.ts';
import { moveFix, rewrite } from '#shared/format-kit/fixes.ts';
import { note } from '#shared/format-kit/problems.ts';
import { audioIdOf, audioPathOf, isLegalId, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { folderOf, isAudioPath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { nodeOf } from '#shared/schema/origin.ts';
import { isGameEvent, isGameFile, mayBeOfNewerGame } from '#shared/sound-events/game-names.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { gameEntryProblem } from './game-entries.ts';
import { lowerEntriesOf } from './lower-packs.ts';

/** Looking for a misspelling compares a name with a whole folder, which is too slow for thousands of names. */
const MAX_SPELLING_SUGGESTIONS = 50;
const LEFT_OUT = 'The game leaves this sound out.';

/** The same for ids that differ only by the usual typos: uppercase letters, extensions, a second `sounds/`. */
function looseIdOf(namespace: string, path: string): string {
  const bare = path
    .toLowerCase()
    .replace(/^(sounds\/)+/, '')
    .replace(/(\.(ogg|wav|mp3|flac|opus|m4a))+$/, '');
  return `${namespace.toLowerCase()}:${bare}`;
}

/** Nearly every audio file is named like this, and is its own loose id. */
const PLAIN_AUDIO_PATH = /^assets\/[a-z0-9_-]+\/sounds\/(?!sounds\/)[a-z0-9_/-]+\.ogg$/;
const AUDIO_PATH = /^assets\/([^/]+)\/sounds\/(.+)$/i;

interface OwnAudio {
  readonly namespaces: ReadonlySet<string>;
  /** Of the files whose names are not plain. */
  readonly oddPathsByLooseId: ReadonlyMap<string, string>;
}

const ownAudioOf = memoize((pack: Pack): OwnAudio => {
  const namespaces = new Set<string>();
  const oddPaths = new Map<string, string>();
  for (const path of pack.files.keys()) {
    if (PLAIN_AUDIO_PATH.test(path)) {
      namespaces.add(path.slice('assets/'.length, path.indexOf('/sounds/', 'assets/'.length)));
      continue;
    }
    const [, namespace, rest] = AUDIO_PATH.exec(path) ?? [];
    if (!namespace || !rest || !(isAudioPath(path) || path.endsWith('.m4a'))) continue;
    namespaces.add(namespace);
    const looseId = looseIdOf(namespace, rest);
    // Where a sound is there in two formats, the .ogg is the one that was meant.
    if (path.endsWith('.ogg') || !oddPaths.get(looseId)?.endsWith('.ogg')) oddPaths.set(looseId, path);
  }
  return { namespaces, oddPathsByLooseId: oddPaths };
});

function audioLike(pack: Pack, looseId: string): { path: string; file: PackFile } | undefined {
  const plainPath = audioPathOf(looseId);
  const path = pack.files.has(plainPath) ? plainPath : ownAudioOf(pack).oddPathsByLooseId.get(looseId);
  const file = path && pack.files.get(path);
  return path && file ? { path, file } : undefined;
}

interface Diagnosis {
  readonly advice: string;
  readonly fix?: Change | undefined;
}

function nearMissOf(
  { stack }: Registry,
  { name, target, location }: SoundEntry,
  folder: string,
): Diagnosis | undefined {
  const namespaces = name.includes(':') ? [namespaceOf(target)] : [namespaceOf(target), folder];
  const near = namespaces.flatMap((namespace) => audioLike(stack.own, looseIdOf(namespace, keyOf(target))) ?? [])[0];
  if (!near) return undefined;
  if (!/\.ogg$/i.test(near.path))
    return { advice: `There is ${near.path}, but the game plays only Ogg Vorbis. Convert it to .ogg.` };
  const id = audioIdOf(near.path);
  if (id === undefined || !isLegalId(id) || id.endsWith('.ogg')) {
    const overlay = near.file.path.slice(0, -near.path.length);
    return {
      advice: `There is ${near.path}, but the name must match exactly. Rename that file.`,
      fix: moveFix(near.file, overlay + audioPathOf(target)),
    };
  }
  const typo =
    namespaceOf(id) === namespaceOf(target)
      ? 'A name has no sounds/ before it and no .ogg after it'
      : 'A name without a namespace means minecraft';
  return { advice: `${typo}, so write "${id}".`, fix: rewrite(location, id) };
}

function tidiedNameOf({ target, location }: SoundEntry, exists: (id: string) => boolean): Diagnosis | undefined {
  const id = looseIdOf(namespaceOf(target), keyOf(target));
  if (id === target || !exists(id)) return undefined;
  return {
    advice: `A name has no uppercase letters, no sounds/ before it and no .ogg after it, so write "${id}".`,
    fix: rewrite(location, id),
  };
}

/** A lower pack has the file, or names it, as the game's sounds.json does where its audio is not linked. */
const lowerFileMeantBy = (registry: Registry, entry: SoundEntry): Diagnosis | undefined =>
  tidiedNameOf(entry, (id) => !!registry.stack.top(audioPathOf(id)) || lowerEntriesOf(registry).has(audioPathOf(id)));

const gameFileMeantBy = ({ stack }: Registry, entry: SoundEntry): Diagnosis | undefined =>
  tidiedNameOf(entry, (id) => isGameFile(stack, id));

const strayFoldersOf = memoize(({ files }: Pack): string[] => {
  const folders = [...files.keys()].flatMap(
    (path) => /^assets\/[^/]+\/(?!sounds\/)([^/]+)\/.+\.ogg$/.exec(path)?.[1] ?? [],
  );
  return [...new Set(folders)].filter((folder) => closestWord(folder, ['sounds']));
});

/** The file lies beside sounds/, or in a misspelling of it. */
function strayFileMeantBy({ stack: { own } }: Registry, { target, audioPath }: SoundEntry): Diagnosis | undefined {
  const [file] = ['', ...strayFoldersOf(own).map((folder) => `${folder}/`)].flatMap(
    (folder) => own.files.get(`assets/${namespaceOf(target)}/${folder}${keyOf(target)}.ogg`) ?? [],
  );
  return (
    file && {
      advice: `There is ${file.path}, but the game looks only in the folder "sounds". Move it there.`,
      fix: moveFix(file, audioPath),
    }
  );
}

function eventMeantBy(
  { events, stack }: Registry,
  { name, target, location, values }: SoundEntry,
  ownerId: string,
): Diagnosis | undefined {
  if (!(events.has(target) || isGameEvent(stack, target)) || target === ownerId) return undefined;
  const keys = `"name": ${JSON.stringify(name)}, "type": "event"`;
  const [start, end] = [location.start, location.end];
  const fix = values
    ? undefined
    : editChange('Refer to the event', location.file, [{ start, end, text: `{ ${keys} }` }]);
  return { advice: 'There is an event of that name. To play it, add "type": "event".', fix };
}

/** By folder, since missing files often come from the same one. */
const legalIdsOf = memoize((stack: PackStack) =>
  memoizeByText((folder) =>
    stack
      .pathsUnder(`${folder}/`)
      .flatMap((path) => audioIdOf(path) ?? [])
      .filter(isLegalId),
  ),
);

function misspellingOf({ stack }: Registry, { target, audioPath, location }: SoundEntry): Diagnosis | undefined {
  const meant = closestWord(target, legalIdsOf(stack)(folderOf(audioPath)));
  return meant === undefined ? undefined : { advice: `Did you mean "${meant}"?`, fix: rewrite(location, meant) };
}

/** Then it is unknown whether its name was meant for a file. The type has an error of its own. */
const hasUnknownType = ({ values }: SoundEntry): boolean =>
  values !== undefined && (textOf(childOf(nodeOf(values), 'type')) ?? 'file') !== 'file';

export function* missingFileProblems(registry: Registry): Iterable<Problem> {
  const { stack } = registry;
  let suggestionsLeft = MAX_SPELLING_SUGGESTIONS;
  for (const { id, entries } of registry.ownEvents) {
    for (const entry of entries) {
      const { target, location, audioPath: path } = entry;
      if (entry.isReference || stack.top(path) || stack.game?.unfetchedPaths?.has(path) || hasUnknownType(entry))
        continue;
      const namespace = namespaceOf(target);
      const ownMiss = nearMissOf(registry, entry, namespaceOf(id)) ?? strayFileMeantBy(registry, entry);
      if (isGameFile(stack, target)) {
        if (ownMiss)
          yield note('plays-game-file', location, `This plays the game’s own file. ${ownMiss.advice}`, ownMiss.fix);
        continue;
      }
      const nearMiss = ownMiss ?? lowerFileMeantBy(registry, entry);
      const hint = nearMiss ?? gameFileMeantBy(registry, entry) ?? eventMeantBy(registry, entry, id);
      const ofGame = hint ? undefined : gameEntryProblem(registry, entry, entries);
      if (ofGame) yield ofGame;
      if (ofGame || (!hint && mayBeOfNewerGame(stack, target, 'file'))) continue;
      const isCertain =
        nearMiss !== undefined ||
        (namespace === 'minecraft' ? stack.game !== undefined : ownAudioOf(stack.own).namespaces.has(namespace));
      const diagnosis = hint ?? (isCertain && suggestionsLeft-- > 0 ? misspellingOf(registry, entry) : undefined);
      const message = isCertain
        ? `${path} does not exist. ${LEFT_OUT} ${diagnosis?.advice ?? 'Add the file, or correct the name.'}`
        : `${path} is in no linked pack, and is not one of the game’s. Unless a mod has it, this sound is left out. ${diagnosis?.advice ?? 'Add the file, or link that mod as a base pack.'}`;
      yield { severity: isCertain ? 'error' : 'warning', code: 'missing-file', location, message, fix: diagnosis?.fix };
    }
  }
}
