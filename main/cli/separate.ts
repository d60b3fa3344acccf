import { basename } from 'node:path';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { finish } from '#shared/basics/work.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { parseScenario } from '#shared/project/project.ts';
import { testsOfMarks } from '#shared/tools/separate/mark-tests.ts';
import { projectAfter, separate, type Mark, type Offer } from '#shared/tools/separate/separate.ts';
import type { Land } from '#shared/world/place.ts';
import { openWorld } from '../saves/open-world.ts';
import { applyChangeToFolder, requirePackFolder } from '../workspace/apply-change.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { SAVE_FLAG, skippedLines } from './saves.ts';
import { readScenarioFile } from './scenario-file.ts';

function marksIn(path: string, shouldPlay: boolean, land: Land | undefined): Mark[] {
  const scenarios = [readScenarioFile(path)].flat();
  if (scenarios.length === 0) throw new InputError(`${path} holds no scenario.`);
  return scenarios.map((value, index) => {
    const name = `${basename(path)} #${index + 1}`;
    const parsed = attempt(() => parseScenario(value, land));
    if (parsed instanceof InputError) throw new InputError(`${name}: ${parsed.message}`);
    const { journey: _journey, expect: _expect, ...scenario } = parsed;
    return { label: scenario.place ? `${name} (${scenario.place.feet.join(', ')})` : name, shouldPlay, scenario };
  });
}

const pathsOf = (files: readonly FileChange[]): string[] => files.map(({ path }) => path);

function linesOf({ summary, contrasts, notes, files }: Offer, index: number): string[] {
  const details = [
    ...contrasts.map(({ label, plays, silent }) => `${label}: ${plays} where it plays, ${silent} where it stops`),
    ...notes,
    ...pathsOf(files),
  ];
  return [`${index + 1}. ${summary}`, ...details.map((line) => `   ${line}`)];
}

export const separateCommand: Command = {
  name: 'separate',
  usage: 'PACK --sound ID --plays FILE --silent FILE [--save SAVE] [--apply]',
  summary: 'find a small edit that keeps a sound in some places and stops it in others',
  flags: {
    sound: { help: 'a sound, or a region for all its sounds', value: 'ID' },
    plays: { help: 'a scenario, or a list of them, in which it should play', value: 'FILE' },
    silent: { help: 'a scenario, or a list of them, in which it should not', value: 'FILE' },
    save: SAVE_FLAG,
    apply: { help: 'make the first edit' },
    tests: { help: 'with --apply, also save each scenario in the pack as a test' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [subject, playsPath, silentPath] = [
      given.required('sound'),
      given.required('plays'),
      given.required('silent'),
    ];
    if (given.has('tests') && !given.has('apply')) throw given.usageError('--tests needs --apply.');
    const project = await given.project();
    const folder = given.has('apply') ? requirePackFolder(given.onlyOperand('PACK')) : undefined;
    const savePath = given.optional('save');
    const world = savePath === undefined ? undefined : await openWorld(savePath, project.stack);
    const marks = [...marksIn(playsPath, true, world), ...marksIn(silentPath, false, world)];
    const { status, offers, reason, alike } = finish(separate(project, { subject, marks }));

    const written: FileChange[] = [];
    if (folder !== undefined && status !== 'impossible') {
      written.push(...(offers[0]?.files ?? []));
      if (given.has('tests')) written.push(...finish(testsOfMarks(projectAfter(project, written), { subject, marks })));
      await applyChangeToFolder(folder, project.stack, { files: written });
    }
    const playsCount = marks.filter(({ shouldPlay }) => shouldPlay).length;
    return {
      json: {
        edits: offers.map(({ summary, files, margin, contrasts, notes }) => ({
          summary,
          files: pathsOf(files),
          margin,
          readings: contrasts,
          notes,
        })),
        reason,
        alike: alike && { plays: alike[0], silent: alike[1] - playsCount },
        written: folder === undefined ? undefined : pathsOf(written),
      },
      lines: () => [
        ...offers.flatMap(linesOf),
        ...(reason === undefined ? [] : [reason]),
        ...written.map(({ kind, path }) => `${kind === 'delete' ? 'Deleted' : 'Wrote'} ${path}`),
        ...(offers.length > 0 && folder === undefined ? ['Nothing was changed. --apply makes the first edit.'] : []),
        ...skippedLines(world),
      ],
      hasFailed: status === 'impossible',
    };
  },
};
