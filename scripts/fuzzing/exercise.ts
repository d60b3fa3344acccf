import assert from 'node:assert/strict';
import { attempt } from '#shared/basics/input-error.ts';
import type { Random } from '#shared/basics/random.ts';
import type { Change } from '#shared/pack/change.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Performance } from '#shared/project/performance.ts';
import { Project } from '#shared/project/project.ts';
import { assistantFor } from '#shared/schema/assist/assistant.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { below, pick } from './mutations.ts';

const PERFORMED_SECONDS = 3;
const MAX_TRIED_FIXES = 50;

const flattened = (items: readonly OutlineItem[]): OutlineItem[] =>
  items.flatMap((item) => [item, ...flattened(item.children ?? [])]);

function tryOut(change: Change | undefined, { own }: PackStack): void {
  const [first] = change?.files ?? [];
  const file = first && own.files.get(first.path);
  if (first?.kind === 'edit' && file) applyEdits(contentOf(file).text, first.edits);
}

function perform(project: Project, scenario: Scenario, random: Random): void {
  const timing = random() < 0.5 ? 'instant' : 'game';
  const performance = new Performance({ project, scenario, timing, isRunning: true });
  performance.advanceTo(PERFORMED_SECONDS);
  performance.tracks();
  for (const command of performance.takeCommands()) {
    // Web Audio throws on any other number.
    const isPlayable = Object.values(command)
      .flat()
      .every((value) => typeof value !== 'number' || Number.isFinite(Math.fround(value)));
    assert(isPlayable, `A "${command.type}" command cannot be played: ${JSON.stringify(command)}`);
  }
}

function assist(project: Project, path: string, random: Random): void {
  const [type, file] = [project.documentTypeOf(path), project.stack.own.files.get(path)];
  if (!type || !file) return;
  attempt(() => {
    const { text } = contentOf(file);
    const offset = below(text.length + 1, random);
    assistantFor(type).complete(text, offset, { path, names: {} });
    assistantFor(type).hover(text, offset);
  });
}

/** Does all that the window and the commands do with a pack. `path` is the file that was changed last. */
export function exercise(stack: PackStack, path: string, scenario: Scenario, random: Random): void {
  const project = new Project(stack);
  for (const { code, message } of project.problems) assert(code !== 'unfinished-check', message);
  for (const { fix } of project.problems.slice(0, MAX_TRIED_FIXES)) tryOut(fix, stack);
  project.symbols();
  assist(project, path, random);
  for (const { format, model } of project.formats) {
    format.title(model);
    format.live?.readings(model, scenario);
    const actions = flattened(format.outline(model)).flatMap((item) => item.actions ?? []);
    attempt(() => tryOut(pick(actions, random)?.run('fuzzed'), stack));
  }
  JSON.stringify(project.simulate(scenario, { explain: true }));
  perform(project, scenario, random);
}
