import { roundTo } from '#shared/basics/numbers.ts';
import type { Explanation, Reason } from '#shared/format-kit/explanation.ts';
import { explanationLines } from '#shared/format-kit/why/wording.ts';
import { linesOf } from '#shared/pack/pack-file.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { parseScenario, type Project } from '#shared/project/project.ts';
import { openWorld } from '../saves/open-world.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { SAVE_FLAG } from './saves.ts';
import { readScenarioFile } from './scenario-file.ts';

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object';
const scalarText = (value: unknown): string => String(typeof value === 'number' ? roundTo(value, 4) : value);

/** Any result as an indented outline, so that no format needs a printer of its own. */
function outlineOf(value: object, indent = ''): string[] {
  return Object.entries(value).flatMap(([key, item]: [string, unknown]) => {
    if (item === undefined) return [];
    const head = `${indent}${Array.isArray(value) ? `#${Number(key) + 1}` : key}:`;
    if (item === null || typeof item !== 'object') return `${head} ${scalarText(item)}`;
    const parts = Object.values(item);
    if (parts.length === 0) return `${head} none`;
    if (Array.isArray(item) && parts.every(isScalar)) return `${head} ${parts.map(scalarText).join(', ')}`;
    return [head, ...outlineOf(item, `${indent}  `)];
  });
}

interface Result {
  /** By format id, then by sound id. */
  readonly explanations?: Readonly<Record<string, Readonly<Record<string, Explanation>>>>;
}

function placeOf({ stack }: Project, { address }: Reason): string | undefined {
  if (!address) return undefined;
  const file = stack.fileAt(address);
  return file && `${fileNameOf(file.path)}:${linesOf(file).positionAt(address.start).line}`;
}

function linesOfResult(project: Project, { explanations = {}, ...sections }: Result): string[] {
  const explained = Object.values(explanations).flatMap((sounds) => Object.entries(sounds));
  const heardFirst = explained.sort(([, a], [, b]) => Number(b.volume > 0) - Number(a.volume > 0));
  const trees = heardFirst.map(([id, why]) => explanationLines(id, why, (reason) => placeOf(project, reason)));
  return [...outlineOf(sections), ...trees.flatMap((tree) => ['', ...tree])];
}

export const simulateCommand: Command = {
  name: 'simulate',
  usage: 'PACK --scenario FILE [--save SAVE] [--explain]',
  summary: 'show what the mods would play',
  flags: {
    scenario: { help: 'a scenario, or a list of them', value: 'FILE' },
    save: SAVE_FLAG,
    explain: { help: 'add why each sound plays or is silent' },
    base: BASE_FLAG,
  },
  async run(given) {
    const content = readScenarioFile(given.required('scenario'));
    const project = await given.project();
    const savePath = given.optional('save');
    const world = savePath === undefined ? undefined : await openWorld(savePath, project.stack);
    const simulate = (scenario: unknown): Result =>
      project.simulate(parseScenario(scenario, world), { explain: given.has('explain') });
    const json = Array.isArray(content) ? content.map(simulate) : simulate(content);
    const numbered = (result: Result, index: number): string[] => [
      `#${index + 1}:`,
      ...linesOfResult(project, result).map((line) => line && `  ${line}`),
    ];
    return { json, lines: () => (Array.isArray(json) ? json.flatMap(numbered) : linesOfResult(project, json)) };
  },
};
