import type { AudioTarget } from '#shared/pack/audio-target.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { NewSound } from '#shared/sound-events/edits.ts';
import { entryFor } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import type { EsfModel, VariedEvent } from './model.ts';
import { freeSuffixIn, newVariantFile } from './new-files.ts';
import { addRuleWith, setPortions, withVariant } from './rule-edits.ts';
import type { Rule } from './rule.ts';
import type { Variant } from './variant.ts';

export function appendingTo(file: PackFile, sounds: readonly NewSound[]): FileChange {
  const appends = sounds.map(
    (sound): JsonEditor =>
      (json) =>
        appendItem(json, ['sounds'], sound),
  );
  return { kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), appends) };
}

export const rewriting = (file: PackFile, text: string): FileChange => ({
  kind: 'edit',
  path: file.path,
  edits: [editBetween(contentOf(file).text, text)],
});

/** The rule's only variant, if that is a sound list of the opened pack which no other rule plays. */
export function privateVariantOf(model: EsfModel, event: string, rule: Rule): Variant | undefined {
  const [suffix, ...more] = rule.suffixes;
  if (suffix === undefined || more.length > 0) return undefined;
  const variant = model.variant(event, suffix);
  const users = model.event(event).rulesFile?.rules.filter(({ suffixes }) => suffixes.includes(suffix));
  const isEditable = variant?.readErrors.length === 0 && variant.file.basePack === undefined;
  return isEditable && variant.file.path.endsWith('.json') && users?.length === 1 ? variant : undefined;
}

/** Gives a rule one more variant. A lone empty one is replaced, or half of the mobs would stay silent. */
export function variantAddition(model: EsfModel, event: string, rule: Rule, sounds: readonly NewSound[]): FileChange[] {
  const file = model.event(event).rulesFile?.file;
  if (!file) return [];
  const isSilent = rule.suffixes.every((suffix) => {
    const variant = model.variant(event, suffix);
    return variant?.file.path.endsWith('.json') && variant.entries.length + variant.readErrors.length === 0;
  });
  const placeholder = isSilent && privateVariantOf(model, event, rule);
  if (placeholder) return [appendingTo(placeholder.file, sounds)];
  const [{ text }, suffix] = [contentOf(file), freeSuffixIn(model, event)];
  const changed = isSilent ? setPortions(text, rule.number, [{ suffix, weight: 1 }]) : withVariant(text, rule, suffix);
  return [newVariantFile(event, suffix, sounds), rewriting(file, changed)];
}

export const variantTarget = (file: PackFile): AudioTarget => ({
  outcome: 'The variant picks among them and the sounds that it has.',
  wire: (sounds) => ({ files: [appendingTo(file, sounds.map(entryFor))] }),
});

export const ruleTarget = (model: EsfModel, event: string, rule: Rule): AudioTarget => ({
  outcome: 'Together they become a variant of this rule.',
  wire: (sounds) => ({ files: variantAddition(model, event, rule, sounds.map(entryFor)) }),
});

export function eventTarget(model: EsfModel, { id, rulesFile }: VariedEvent): AudioTarget {
  const forAll = rulesFile?.rules.find(({ isSkipped, clauses }) => !isSkipped && clauses.length === 0);
  return {
    outcome: 'Together they become a variant for the mobs that no rule with conditions matches.',
    wire(imported) {
      const [sounds, suffix] = [imported.map(entryFor), freeSuffixIn(model, id)];
      if (forAll) return { files: variantAddition(model, id, forAll, sounds) };
      const variant = newVariantFile(id, suffix, sounds);
      if (!rulesFile) return { files: [variant] };
      const { text, number } = addRuleWith(contentOf(rulesFile.file).text, []);
      return { files: [variant, rewriting(rulesFile.file, setPortions(text, number, [{ suffix, weight: 1 }]))] };
    },
  };
}
