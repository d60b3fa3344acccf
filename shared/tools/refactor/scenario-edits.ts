import { attempt, InputError } from '#shared/basics/input-error.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { scenarioFilesOf, scenarioJsonOf } from '#shared/project/saved.ts';
import { childOf, itemsOf, memberOf, nodeAt } from '#shared/text/json/tree.ts';
import type { TextEdit, TextRange } from '#shared/text/text-edit.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { soundsIn } from '../scenarios/moments.ts';

const rewritten = ({ start, end }: TextRange, text: string): TextEdit => ({ start, end, text: JSON.stringify(text) });

const soundIdsOf = (project: Project, setting: Scenario): Set<string> =>
  new Set(soundsIn(project, setting).map(({ soundId }) => soundId));

const pinPathsOf = ({ formats }: Project, setting: Scenario): (readonly string[])[] =>
  formats
    .flatMap(({ format, model }) => format.live?.readings(model, setting) ?? [])
    .flatMap(({ pinPath }) => (pinPath ? [pinPath] : []));

/** The choices of a scenario that say which names it means, such as its engine. Its pins would not fit both packs. */
function settingOf(file: PackFile, { formats }: Project): Scenario {
  const scenario = parseScenario(scenarioJsonOf(file));
  const choicesIn = (section: unknown): object =>
    Object.fromEntries(Object.entries(section ?? {}).filter(([, value]) => typeof value === 'string'));
  const sections = formats.flatMap(({ format }) => format.sections).filter((section) => section in scenario);
  return Object.fromEntries(sections.map((section) => [section, choicesIn(scenario[section])]));
}

function editsIn(file: PackFile, before: Project, after: Project, oldName: string, newName: string): TextEdit[] {
  const setting = settingOf(file, before);
  const [oldIds, newIds] = [soundIdsOf(before, setting), soundIdsOf(after, setting)];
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
  const keptPins = new Set(pinPathsOf(after, setting).map((path) => path.join('\n')));
  const movedPins = pinPathsOf(before, setting).filter(
    (path) => path.at(-1) === oldName && !keptPins.has(path.join('\n')),
  );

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
  return [...sounds, ...pins];
}

/** Saved scenarios name sounds and pinned readings. These edits keep them on what a rename made of them. */
export function scenarioEdits(before: Project, after: Project, oldName: string, newName: string): FileChange[] {
  const files = scenarioFilesOf(before.stack.own).filter((file) =>
    jsonOf(file).text.includes(JSON.stringify(oldName).slice(1, -1)),
  );
  return files.flatMap((file): FileChange[] => {
    const edits = attempt(() => editsIn(file, before, after, oldName, newName));
    return edits instanceof InputError || edits.length === 0 ? [] : [{ kind: 'edit', path: file.path, edits }];
  });
}
