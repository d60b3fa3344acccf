import * as z from 'zod';
import { grouped } from '#shared/basics/grouped.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { Query } from '#shared/format-kit/format.ts';
import { isLegalId } from '#shared/minecraft/ids.ts';
import { gameEventNamesOf } from '#shared/minecraft/sounds/java.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { NewSound } from '#shared/sound-events/edits.ts';
import { entryFor } from '#shared/sound-events/imported-sound.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { appendingTo, privateVariantOf, rewriting } from './audio-targets.ts';
import { SOUNDS, WEIGHTS } from './conditions/index.ts';
import { actionOf, mobOf, recordingsFor } from './mob-events.ts';
import { EsfModel } from './model.ts';
import { esfIdOf, ORDINARY, rulesPathOf, variantPathOf } from './names.ts';
import { existsIn, freeSuffixOf, numberedVariantsOf, rulesTextFor } from './new-files.ts';
import { renumberingChange } from './renumbering.ts';
import { addRuleWith, portionsOf, setPortions, type RuleSetting } from './rule-edits.ts';
import { effectiveLinesOf } from './rule-lines.ts';
import { valueOf, type Rule } from './rule.ts';
import { needsRegex, printExactNames } from './values/exact-names.ts';
import type { Variant } from './variant.ts';

// The mod has a rules file for each event, so one rule for a whole mob is the same rule in each of its files.

/** One variant of a rule, apart from any event. Without a text it is the ordinary sound. */
interface Share {
  readonly text: string | undefined;
  readonly weight: number;
}

const variantText = (sounds: readonly NewSound[]): string => printJsonFile({ sounds });

const after = ({ stack: { source, version } }: EsfModel, changes: readonly FileChange[]): EsfModel =>
  new EsfModel(asGameSees(changedStack(source, changes), version));

/** One change for each file, however many steps have touched it. */
function changesBetween({ stack: { source: start } }: EsfModel, { stack: { source: end } }: EsfModel): FileChange[] {
  return [...end.own.files].flatMap(([path, file]): FileChange | [] => {
    const before = start.own.files.get(path);
    if (before === file) return [];
    const { text } = contentOf(file);
    return before ? rewriting(before, text) : { kind: 'create', path, text };
  });
}

/** The event's rules in a file of the opened pack, so that whatever played before still does. */
function withOwnRules(model: EsfModel, event: string): EsfModel {
  const file = model.event(event).rulesFile?.file;
  if (file && file.basePack === undefined) return model;
  const numbered = numberedVariantsOf(event, existsIn(model));
  const text = file ? contentOf(file).text : rulesTextFor(event, numbered.length > 1 ? numbered : []);
  return after(model, [{ kind: 'create', path: rulesPathOf(event), text }]);
}

const settingsOf = (rule: Rule): RuleSetting[] =>
  effectiveLinesOf(rule)
    .filter(({ key }) => key !== SOUNDS && key !== WEIGHTS)
    .map((line) => ({ spelling: line.spelling, subKey: line.subKey, value: valueOf(line) }));

const ruleWith = (model: EsfModel, event: string, settings: readonly RuleSetting[]): Rule | undefined =>
  model.event(event).rulesFile?.rules.find((rule) => JSON.stringify(settingsOf(rule)) === JSON.stringify(settings));

/** Replaces the variants of a rule that has exactly these settings, or else adds a new rule. */
function withRule(
  start: EsfModel,
  event: string,
  settings: readonly RuleSetting[],
  shares: readonly Share[],
): EsfModel {
  const model = withOwnRules(start, event);
  const { rulesFile } = model.event(event);
  if (!rulesFile) throw new InputError(`The mod cannot have rules for ${event}.`);
  const variants: FileChange[] = [];
  const exists = (path: string): boolean => existsIn(model)(path) || variants.some((made) => made.path === path);
  const portions = shares.map(({ text, weight }) => {
    if (text === undefined) return { suffix: ORDINARY, weight };
    const suffix = freeSuffixOf(event, exists, rulesFile.rules);
    variants.push({ kind: 'create', path: variantPathOf(event, suffix, 'json'), text });
    return { suffix, weight };
  });
  const [same, written] = [ruleWith(model, event, settings), contentOf(rulesFile.file).text];
  const { text, number, moves } = same
    ? { text: written, number: same.number, moves: [] }
    : addRuleWith(written, settings);
  const { files } = renumberingChange(model, event, rulesFile.file, {
    text: setPortions(text, number, portions),
    moves,
  });
  return after(model, [...variants, ...files]);
}

/** By mob: the game's, and those of linked mods. What is neither hurt nor dies, such as an arrow, is no mob. */
function mobsIn({ stack, registry }: EsfModel): Record<string, readonly string[]> {
  const events = new Set([...gameEventNamesOf(stack.version).map(withNamespace), ...registry.events.keys()]);
  const byMob = grouped(
    [...events]
      .filter(isLegalId)
      .sort(byCodeUnit)
      .map((event) => [mobOf(event), event]),
  );
  return Object.fromEntries(
    [...byMob].filter(([mob, own]) => mob !== undefined && own.some((event) => /hurt|death/.test(actionOf(event)))),
  );
}

export const mobsQuery: Query<EsfModel, z.ZodNull, Record<string, readonly string[]>> = {
  input: z.null(),
  worksInAnyPack: true,
  run: mobsIn,
};

const voiceInput = z.lazy(() =>
  z.object({
    /** Without one, the voice is for every mob of the kind. */
    name: z.string().trim(),
    events: z.array(z.string()).readonly(),
    sounds: z.array(z.object({ name: z.string(), id: z.string(), seconds: z.number() })).readonly(),
  }),
);

/** Makes these events of a mob with that name play the recordings. */
export const voiceQuery: Query<EsfModel, typeof voiceInput, Omit<Change, 'title'>> = {
  input: voiceInput,
  worksInAnyPack: true,
  run(start, { name, events, sounds }) {
    const value = needsRegex(name) ? printExactNames({ names: [name], isExcluded: false }) : name;
    const settings = name === '' ? [] : [{ spelling: 'name', subKey: undefined, value }];
    const mobs = mobsIn(start);
    const entriesFor = (event: string): NewSound[] =>
      recordingsFor(event, mobs[mobOf(event) ?? ''] ?? events, sounds).map(entryFor);
    const voiced = events.filter((event) => entriesFor(event).length > 0);
    const end = voiced.reduce((model, event) => {
      const same = ruleWith(model, event, settings);
      const variant = same && privateVariantOf(model, event, same);
      return variant
        ? after(model, [appendingTo(variant.file, entriesFor(event))])
        : withRule(model, event, settings, [{ text: variantText(entriesFor(event)), weight: 1 }]);
    }, start);
    const [first] = voiced;
    const rule = first === undefined ? undefined : ruleWith(end, first, settings);
    return {
      files: changesBetween(start, end),
      ...(first !== undefined && rule && { reveal: { path: rulesPathOf(first), jsonPath: [rule.number] } }),
    };
  },
};

const textOf = ({ file }: Variant): string =>
  file.path.endsWith('.json') ? contentOf(file).text : variantText([esfIdOf(file.path)]);

const copyInput = z.lazy(() => z.object({ event: z.string(), number: z.int(), to: z.array(z.string()).readonly() }));

/** Gives other events of the mob a rule's conditions and variants. */
export const copyRuleQuery: Query<EsfModel, typeof copyInput, FileChange[]> = {
  input: copyInput,
  run(start, { event, number, to }) {
    const rule = start.requireRule(event, number);
    const shares = portionsOf(rule).map(({ suffix, weight }) => {
      const variant = start.variant(event, suffix);
      return { text: variant && textOf(variant), weight };
    });
    return changesBetween(
      start,
      to.reduce((model, other) => withRule(model, other, settingsOf(rule), shares), start),
    );
  },
};
