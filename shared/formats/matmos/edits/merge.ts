import { InputError } from '#shared/basics/input-error.ts';
import { namer } from '#shared/basics/namer.ts';
import type { Change } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import { RawJson, styleOf } from '#shared/text/json/print.ts';
import { effectiveMembers, nodeAt, plainValueOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits, type TextEdit } from '#shared/text/text-edit.ts';
import { requireLoadable, type Database } from '../database.ts';
import { BUILT_IN_CONDITIONS, BUILT_IN_SETS } from '../logic/built-ins.ts';
import { streamsOf } from '../logic/machines.ts';
import type { Expansion } from '../model.ts';
import { kindOf, type SectionName } from '../names.ts';
import { symbolsOfDatabase } from '../symbols.ts';
import { removalOf } from './remove-expansion.ts';
import { volumeEdits } from './rescale.ts';

/** Each section before those that name its entries, since a renamed entry makes its users differ too. */
const MERGE_ORDER: readonly SectionName[] = ['dynamic', 'list', 'event', 'condition', 'set', 'machine'];
const BLOCK_CHANGES: JsonPath = ['soundeffects', 'blockchange'];

function membersAt({ root }: JsonDocument, path: JsonPath): Map<string, JsonNode> {
  const node = nodeAt(root, path);
  const members = node?.kind === 'object' ? effectiveMembers(node) : [];
  return new Map(Array.from(members, ([name, { value }]) => [name, value]));
}

const spellingOf = (node: JsonNode | undefined): string => JSON.stringify(node && plainValueOf(node));

/** Pairs use the built-in names without writing them, so no renaming could keep two definitions apart. */
function requireSameBuiltIns(a: Database, b: Database): void {
  const paths = [
    ...Array.from(BUILT_IN_CONDITIONS.keys(), (name) => ['condition', name]),
    ...Array.from(BUILT_IN_SETS.keys(), (name) => ['set', name]),
  ];
  const spelling = ({ file }: Database, path: JsonPath): string => spellingOf(nodeAt(jsonOf(file).root, path));
  const clash = paths.find((path) => spelling(a, path) !== spelling(b, path));
  if (clash) throw new InputError(`The two databases define the built-in ${clash.join(' ')} differently.`);
}

/** The source with entries renamed where the target uses a name differently, and the entries that both share. */
function reconciled(source: Database, target: Database, edits: TextEdit[]): [JsonDocument, Set<string>] {
  const own = symbolsOfDatabase(source);
  const theirs = symbolsOfDatabase(target);
  const edited = (): JsonDocument => parseJson(applyEdits(jsonOf(source.file).text, edits));
  const shared = new Set<string>();
  for (const section of MERGE_ORDER) {
    const [entries, existing] = [membersAt(edited(), [section]), membersAt(jsonOf(target.file), [section])];
    const mentionsIn = ({ definitions, references }: typeof own): typeof definitions =>
      [...definitions, ...references].filter(({ kind }) => kind === kindOf(section));
    const [mentions, theirNames] = [mentionsIn(own), new Set(mentionsIn(theirs).map(({ name }) => name))];
    const freshNameFor = namer([...theirNames, ...mentions.map(({ name }) => name)]);
    // A name that is used but not defined must not come to mean the other database's entry.
    for (const name of new Set(mentions.map((mention) => mention.name).filter((one) => theirNames.has(one)))) {
      const isSame = spellingOf(entries.get(name)) === spellingOf(existing.get(name));
      if (isSame && (section !== 'machine' || !entries.has(name))) {
        shared.add(`${section}/${name}`);
        continue;
      }
      const fresh = freshNameFor(name);
      for (const { location, respell } of mentions.filter((mention) => mention.name === name)) {
        edits.push({ start: location.start, end: location.end, text: JSON.stringify(respell?.(fresh) ?? fresh) });
      }
    }
  }
  return [edited(), shared];
}

/** Streams with one path share one playback within an expansion. A digit keeps them apart, and the mod drops it. */
function streamEdits(source: Database, target: Database): TextEdit[] {
  const pathsIn = (database: Database): string[] => streamsOf(database).map(({ path }) => path);
  const [ours, theirs] = [new Set(pathsIn(source)), new Set(pathsIn(target))];
  const taken = new Set([...ours, ...theirs]);
  return [...ours]
    .filter((path) => path !== '' && theirs.has(path))
    .flatMap((path) => {
      let fresh = path;
      while (taken.has(fresh)) fresh = fresh.replace(/(\.ogg)?$/, '2$1');
      taken.add(fresh);
      return streamsOf(source)
        .filter((stream) => stream.path === path)
        .map((stream) => {
          const { start, end } = locationOf(stream, 'path');
          return { start, end, text: JSON.stringify(fresh) };
        });
    });
}

/** All in one insertion, since a database may have hundreds. Each keeps its text, with the comments inside it. */
function copyEntries(path: JsonPath, entries: readonly [string, JsonNode][], text: string): JsonEditor {
  return (json) => {
    const [first] = entries;
    if (!first) return [];
    const { lineEnd, indentUnit, colon } = styleOf(json.text);
    const gap = `,${lineEnd}${indentUnit.repeat(path.length + 1)}`;
    const parts = entries.map(([name, { start, end }], index) => {
      const value = text.slice(start, end).replaceAll(/\r?\n/g, lineEnd);
      return index === 0 ? value : gap + JSON.stringify(name) + colon + value;
    });
    return setValue(json, [...path, first[0]], new RawJson(parts.join('')));
  };
}

/** Moves all of `source` into `target` so that the pack sounds as before, and drops the emptied expansion. */
export function mergeExpansions(source: Expansion, target: Expansion): Change {
  for (const { database } of [source, target]) requireLoadable(database);
  if (source.database === target.database) throw new InputError('These two expansions have the same database.');
  requireSameBuiltIns(source.database, target.database);
  const [moved, shared] = reconciled(source.database, target.database, [
    ...streamEdits(source.database, target.database),
    ...volumeEdits(source, target),
  ]);
  const into = editableJsonOf(target.database.file);
  const nameFor = namer(membersAt(into, BLOCK_CHANGES).keys());
  const blockChanges = Array.from(membersAt(moved, BLOCK_CHANGES), ([name, node]): [string, JsonNode] => [
    nameFor(name),
    node,
  ]);
  const editors = [
    ...MERGE_ORDER.map((section) => {
      const entries = [...membersAt(moved, [section])].filter(([name]) => !shared.has(`${section}/${name}`));
      return copyEntries([section], entries, moved.text);
    }),
    copyEntries(BLOCK_CHANGES, blockChanges, moved.text),
  ];
  const { path } = target.database.file;
  return {
    title: `Merge ${source.title} into ${target.title}`,
    files: [{ kind: 'edit', path, edits: inSequence(into, editors) }, ...removalOf(source)],
    reveal: { path },
  };
}
