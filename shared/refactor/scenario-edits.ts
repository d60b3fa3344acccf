import type { FileChange } from '../pack/change.ts';
import { jsonOf } from '../pack/pack-file.ts';
import type { Project } from '../project/project.ts';
import { soundsIn } from '../scenarios/expectations.ts';
import { scenarioFilesOf } from '../scenarios/saved.ts';
import { childOf, itemsOf, memberOf, nodeAt } from '../text/json/tree.ts';
import type { TextEdit, TextRange } from '../text/text-edit.ts';

const rewritten = ({ start, end }: TextRange, text: string): TextEdit => ({ start, end, text: JSON.stringify(text) });

const soundIdsOf = (project: Project): Set<string> => new Set(soundsIn(project, {}).map(({ soundId }) => soundId));

const pinPathsOf = ({ formats }: Project): (readonly string[])[] =>
  formats
    .flatMap(({ format, model }) => format.readings?.(model, {}) ?? [])
    .flatMap(({ pinPath }) => (pinPath ? [pinPath] : []));

/** Saved scenarios name sounds and pinned readings. These edits keep them on what a rename made of them. */
export function scenarioEdits(before: Project, after: Project, oldName: string, newName: string): FileChange[] {
  const files = scenarioFilesOf(before.stack.own);
  if (files.length === 0) return [];
  const [oldIds, newIds] = [soundIdsOf(before), soundIdsOf(after)];
  const successorOf = (id: string): string | undefined => {
    if (!oldIds.has(id) || newIds.has(id)) return undefined;
    const parts = id.split(oldName);
    const candidates = parts
      .slice(1)
      .map((_, index) =>
        [parts.slice(0, index + 1), parts.slice(index + 1)].map((side) => side.join(oldName)).join(newName),
      );
    return candidates.find((candidate) => newIds.has(candidate) && !oldIds.has(candidate));
  };
  const keptPins = new Set(pinPathsOf(after).map((path) => path.join('\n')));
  const movedPins = pinPathsOf(before).filter((path) => path.at(-1) === oldName && !keptPins.has(path.join('\n')));

  return files.flatMap((file): FileChange[] => {
    const { root } = jsonOf(file);
    const sounds = itemsOf(childOf(root, 'expect')).flatMap((expectation) => {
      const sound = childOf(expectation, 'sound');
      const successor = sound?.kind === 'string' ? successorOf(sound.value) : undefined;
      return sound && successor !== undefined ? rewritten(sound, successor) : [];
    });
    const pins = [root, ...itemsOf(childOf(root, 'journey'))].flatMap((moment) =>
      movedPins.flatMap((path) => {
        const parent = nodeAt(moment, path.slice(0, -1));
        const key = parent?.kind === 'object' ? memberOf(parent, oldName)?.key : undefined;
        return key ? rewritten(key, newName) : [];
      }),
    );
    const edits = [...sounds, ...pins];
    return edits.length > 0 ? [{ kind: 'edit', path: file.path, edits }] : [];
  });
}
