import { roundTo } from '#shared/numbers.ts';
import { parseScenario } from '#shared/project/project.ts';
import { BASE_FLAG, type Command } from './command.ts';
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

export const simulateCommand: Command = {
  name: 'simulate',
  usage: 'PACK --scenario FILE [--explain]',
  summary: 'show what the mods would play',
  flags: {
    scenario: { help: 'a scenario, or a list of them', value: 'FILE' },
    explain: { help: 'add why each sound plays or is silent' },
    base: BASE_FLAG,
  },
  async run(given) {
    const content = readScenarioFile(given.required('scenario'));
    const project = await given.project();
    const simulate = (scenario: unknown): object =>
      project.simulate(parseScenario(scenario), { explain: given.has('explain') });
    const json = Array.isArray(content) ? content.map(simulate) : simulate(content);
    return { json, lines: () => outlineOf(json) };
  },
};
