import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import type { Explanation } from '#shared/format-kit/explanation.ts';
import type { Query } from '#shared/format-kit/format.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { addressOf, locate, type FileAddress } from '#shared/pack/location.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { totalWeightOf } from '#shared/sound-events/resolver.ts';
import { variantAddition } from './audio-targets.ts';
import { drawsOf, type Draw } from './draw.ts';
import { evaluate } from './evaluate.ts';
import { explainRules } from './explain.ts';
import { copyRuleQuery, mobsQuery, voiceQuery } from './mob-voices.ts';
import type { EsfModel, Mode } from './model.ts';
import { eventOf } from './names.ts';
import { eventsNamingRulesOf, renumberingChange, type RenumberingChange } from './renumbering.ts';
import { situationOf } from './situation.ts';

export interface VariantReport {
  readonly suffix: number;
  readonly address: FileAddress;
  readonly isBroken: boolean;
  /** The paths of the audio that it may play. */
  readonly files: readonly string[];
}

/** An event, as the scenario's entity would play it. */
export interface EntityReport {
  readonly event: string;
  /** All that have variants. */
  readonly events: readonly string[];
  readonly mode: Mode;
  readonly rulesAddress: FileAddress | undefined;
  readonly match: number | undefined;
  readonly rules: readonly (Explanation & { readonly number: number })[];
  readonly variants: readonly VariantReport[];
  readonly draws: readonly Draw[];
  /** Some `soundRule` may name one of its rules. */
  readonly areRulesNamed: boolean;
}

const entityInput = z.lazy(() => z.object({ event: z.string().optional() }));

const entity: Query<EsfModel, typeof entityInput, EntityReport> = {
  input: entityInput,
  run(loaded, input, scenario) {
    const inScenario = situationOf(loaded, scenario);
    const { model } = inScenario;
    const event = input.event === undefined ? inScenario.event : model.event(withNamespace(input.event));
    const situation = { ...inScenario, event };
    const outcome = evaluate(event, situation);
    const variants = model.suffixesWithFiles(event.id).flatMap((suffix): VariantReport | [] => {
      const variant = model.variant(event.id, suffix);
      if (!variant) return [];
      const files = [...new Set(variant.choices.map(({ file }) => file))];
      return { suffix, address: addressOf(locate(variant.file)), isBroken: variant.readErrors.length > 0, files };
    });
    return {
      event: event.id,
      events: model.events.map(({ id }) => id),
      mode: event.mode,
      rulesAddress: event.rulesFile && addressOf(locate(event.rulesFile.file)),
      match: outcome.match?.number,
      rules: Array.from(explainRules(event, situation, outcome), ([number, why]) => ({ ...why, number })),
      variants,
      draws: drawsOf(situation, outcome),
      areRulesNamed: eventsNamingRulesOf(loaded, event.id).length > 0,
    };
  },
};

export interface VariantEntryReport {
  readonly share: number;
  readonly plays: { readonly event: string } | { readonly file: string };
}

const variantInput = z.lazy(() => z.object({ path: z.string(), basePack: z.string().optional() }));

/** The entries of a variant's .json, in order. */
const variant: Query<EsfModel, typeof variantInput, VariantEntryReport[]> = {
  input: variantInput,
  run(model, address) {
    const file = model.stack.source.fileAt(address);
    if (!file) return [];
    const { entries, choices: all } = model.variantIn(file);
    return entries.map(({ choices, target }) => ({
      share: totalWeightOf(choices) / (totalWeightOf(all) || 1),
      plays: choices[0] && choices.length === 1 ? { file: choices[0].file } : { event: target.name },
    }));
  },
};

const renumberInput = z.lazy(() =>
  z.object({ path: z.string(), text: z.string(), moves: z.array(z.tuple([z.int(), z.int()]).readonly()).readonly() }),
);

const renumber: Query<EsfModel, typeof renumberInput, RenumberingChange> = {
  input: renumberInput,
  run(model, { path, ...renumbering }) {
    const file = model.stack.source.fileAt({ path });
    if (!file) throw new InputError(`${path} is no longer in the pack.`);
    return renumberingChange(model, eventOf(path), file, renumbering);
  },
};

const addVariantInput = z.lazy(() => z.object({ event: z.string(), number: z.int(), sound: z.string() }));

const addVariant: Query<EsfModel, typeof addVariantInput, FileChange[]> = {
  input: addVariantInput,
  run: (model, { event, number, sound }) => variantAddition(model, event, model.requireRule(event, number), [sound]),
};

export const QUERIES = {
  entity,
  variant,
  renumber,
  'add-variant': addVariant,
  mobs: mobsQuery,
  voice: voiceQuery,
  'copy-rule': copyRuleQuery,
};
