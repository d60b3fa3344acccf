import { countOf } from '#shared/basics/words.ts';
import type { Verdict } from '#shared/format-kit/coverage/search-space.ts';
import { verdictInWords } from '#shared/tools/coverage/changes.ts';
import { coverageOf } from '#shared/tools/coverage/coverage.ts';
import { BASE_FLAG, type Command } from './command.ts';

function linesOf(section: string, verdicts: Readonly<Record<string, Verdict>>): string[] {
  const all = Object.entries(verdicts);
  const count = (status: Verdict['status']): number => all.filter(([, verdict]) => verdict.status === status).length;
  return [
    ...all.map(([id, verdict]) => `${verdict.status.padEnd(9)}${id}: ${verdictInWords(verdict)}`),
    `${section}: ${count('plays')} of ${countOf(all.length, 'sound')} can play, ${count('never')} never, ${count('unknown')} unknown`,
  ];
}

export const coverageCommand: Command = {
  name: 'coverage',
  usage: 'PACK',
  summary: 'find a scenario for every sound, or prove that it can never play',
  flags: { base: BASE_FLAG },
  async run(given) {
    const json = coverageOf(await given.project());
    const lines = Object.entries(json).flatMap(([section, verdicts]) => linesOf(section, verdicts));
    return { json, lines: () => (lines.length > 0 ? lines : ['The pack has no sounds with conditions.']) };
  },
};
