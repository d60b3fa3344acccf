import { audioInfoOf } from '#shared/audio/audio-info.ts';
import type { AudioListing, AudioUser } from '#shared/audio/library.ts';
import { tagsOfFile } from '#shared/audio/ogg-tags.ts';
import { grouped } from '#shared/basics/grouped.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { audioPathOf } from '#shared/minecraft/ids.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { addressOf, type FileAddress, type Location } from '#shared/pack/location.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { fileNameOf, isAudioPath } from '#shared/pack/paths.ts';
import { SOUND_EVENT, type Mention } from '#shared/pack/symbols.ts';
import { jsonPathOf } from '#shared/schema/origin.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import type { Project } from './project.ts';

/** A file here may take the place of one of the game's own, without anything naming it. */
const GAME_SOUND_PATH =
  /^assets\/minecraft\/sounds\/(ambient|block|damage|dig|enchant|entity|event|fire|fireworks|item|liquid|minecart|mob|music|note|portal|random|records|step|tile|ui)\/.*\.ogg$/;
const SOUNDS_FOLDER = /^assets\/[^/]+\/sounds\//;

const symbolKeyOf = ({ kind, name, scope }: Pick<Mention, 'kind' | 'name' | 'scope'>): string =>
  [kind, name, scope].join('\n');
const fileKeyOf = ({ path, basePack }: FileAddress): string => [path, basePack].join('\n');

/** Names a place by the innermost outline item that holds it. */
function labellerFor({ formats }: Project): (location: Location) => string {
  type Labelled = readonly [fileKey: string, { readonly jsonPath: JsonPath; readonly label: string }];
  const flatten = ({ target, label: own, children = [] }: OutlineItem, parent?: string): Labelled[] => {
    const label = parent === undefined ? own : `${parent} / ${own}`;
    const below = children.flatMap((child) => flatten(child, target && own));
    return target ? [[fileKeyOf(target), { jsonPath: target.jsonPath ?? [], label }], ...below] : below;
  };
  const byFile = grouped(
    formats.flatMap(({ format, model }) => format.outline(model).flatMap((item) => flatten(item))),
  );
  return (location) => {
    const place = location.file.path.endsWith('.json') ? jsonPathOf(location) : [];
    const holders = byFile
      .get(fileKeyOf(location.file))
      ?.filter(({ jsonPath }) => jsonPath.every((step, depth) => step === place[depth]));
    // The outline leaves out the sound events of base packs.
    const event = place.includes('sounds') ? place[place.lastIndexOf('sounds') - 1] : undefined;
    const holder = holders?.toSorted((a, b) => b.jsonPath.length - a.jsonPath.length)[0];
    return holder?.label ?? String(event ?? fileNameOf(location.file.path));
  };
}

/** Every audio file of `files`, the stack that the project was made from. */
export function audioListingsOf(project: Project, files: PackStack): AudioListing[] {
  const { stack, formats, library } = project;
  const { definitions, references } = project.symbols();
  const definitionsByFile = grouped(definitions.map((mention) => [mention.location.file, mention]));
  const referencesByKey = grouped(references.map((mention) => [symbolKeyOf(mention), mention.location]));
  const { events, ownEvents } = registryOf(asGameSees(stack));
  const eventsByPath = grouped(
    [...events.keys()].flatMap((event) => (library.entriesOf(event) ?? []).map(({ file }) => [file, event] as const)),
  );
  const ownEntries = ownEvents.flatMap(({ entries }) => entries).filter(({ isReference }) => !isReference);
  const volumesByPath = grouped(ownEntries.map(({ target, volume }) => [audioPathOf(target), volume]));
  const loopedEvents = new Set(formats.flatMap(({ format, model }) => format.live?.loopedEvents?.(model) ?? []));
  const gamePaths = new Map(
    stack.packs.flatMap((pack) => Array.from(pack.files, ([path, file]) => [file, path] as const)),
  );
  const labelOf = labellerFor(project);
  const userAt = memoize((location: Location): AudioUser => ({
    label: labelOf(location),
    address: addressOf(location),
  }));

  const listingOf = (file: PackFile): AudioListing => {
    const { path, basePack, sizeBytes, revision } = file;
    const gamePath = gamePaths.get(file) ?? '';
    const playedBy = eventsByPath.get(gamePath) ?? [];
    const symbols = [...(definitionsByFile.get(file) ?? []), ...playedBy.map((name) => ({ kind: SOUND_EVENT, name }))];
    const users = Array.from(
      new Set(symbols.flatMap((symbol) => referencesByKey.get(symbolKeyOf(symbol)) ?? [])),
      userAt,
    );
    const volumes = volumesByPath.get(gamePath);
    return {
      path,
      basePack,
      sizeBytes,
      revision,
      tags: basePack === undefined ? tagsOfFile(file) : {},
      gamePath: stack.top(gamePath) === file ? gamePath : undefined,
      // Reading the end of a file in an archive means inflating it, so a base pack's files are not checked.
      isPlayable:
        stack.top(gamePath) === file &&
        (basePack === undefined ? !('defect' in audioInfoOf(file)) : path.endsWith('.ogg')),
      users: [...new Map(users.map((user) => [`${user.address.path} ${user.label}`, user])).values()],
      isUnused: users.length === 0 && SOUNDS_FOLDER.test(gamePath) && !GAME_SOUND_PATH.test(gamePath),
      isLooped: playedBy.some((event) => loopedEvents.has(event)),
      entryVolume: volumes && Math.max(...volumes),
    };
  };
  return files.packs.flatMap((pack) => [...pack.files.values()].filter(({ path }) => isAudioPath(path)).map(listingOf));
}
