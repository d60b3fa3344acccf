import { InputError } from '#shared/basics/input-error.ts';
import { isLegalId, keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Change, FileChange } from '#shared/pack/change.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { refuseDeviceNames } from '#shared/pack/portable-name.ts';
import type { NewSound } from '#shared/sound-events/edits.ts';
import type { EsfModel } from './model.ts';
import { ORDINARY, rulesPathOf, variantPathOf } from './names.ts';
import { numberedSuffixes } from './numbering.ts';
import type { Deal } from './rule.ts';

type Exists = (path: string) => boolean;

const hasVariant = (exists: Exists, event: string, suffix: number): boolean =>
  exists(variantPathOf(event, suffix, 'json')) || exists(variantPathOf(event, suffix, 'ogg'));

/** A number that a rule still names is not free, though its file is gone. */
export function freeSuffixOf(event: string, exists: Exists, rules: readonly Deal[]): number {
  const named = new Set(rules.flatMap(({ suffixes }) => suffixes));
  let suffix = ORDINARY + 1;
  while (named.has(suffix) || hasVariant(exists, event, suffix)) suffix++;
  return suffix;
}

export const existsIn =
  ({ stack }: EsfModel): Exists =>
  (path) =>
    stack.top(path) !== undefined;

export const freeSuffixIn = (model: EsfModel, event: string): number =>
  freeSuffixOf(event, existsIn(model), model.event(event).rulesFile?.rules ?? []);

export function newVariantFile(event: string, suffix: number, sounds: readonly NewSound[]): FileChange {
  return {
    kind: 'create',
    path: variantPathOf(event, suffix, 'json'),
    text: `${JSON.stringify({ sounds }, undefined, 2)}\n`,
  };
}

/** With the ordinary sound. Rules take the place of numbering, so a variant that they left out would fall silent. */
export function numberedVariantsOf(event: string, exists: Exists): number[] {
  const isPlayable = (suffix: number): boolean => suffix === ORDINARY || hasVariant(exists, event, suffix);
  return numberedSuffixes(isPlayable).filter(isPlayable);
}

/** A new rules file, in which all mobs share these variants, if there are any. */
export function rulesTextFor(event: string, suffixes: readonly number[]): string {
  const rule = suffixes.length > 0 ? `sounds.1=${suffixes.join(' ')}\n` : '';
  return `# Variants of ${withoutMinecraft(event)}. The first rule that matches counts.\n\n${rule}`;
}

/**
 * A rules file in the folder where the mod looks for this event's, with one rule that plays its variants, or a new one.
 */
export function varyEventChange(written: string, exists: Exists): Change {
  const event = withNamespace(written);
  if (!isLegalId(written) || keyOf(event).split(/[./]/).includes(''))
    throw new InputError(
      'Name a sound event, such as entity.cow.ambient. It has only lowercase letters, digits and _ . -',
    );
  const path = rulesPathOf(event);
  refuseDeviceNames(path);
  if (exists(path)) throw new InputError(`${withoutMinecraft(event)} already has rules, in ${path}.`);
  const suffixes = numberedVariantsOf(event, exists);
  const hasVariants = suffixes.length > 1;
  const text = rulesTextFor(event, hasVariants ? suffixes : [2]);
  return {
    title: 'Vary a sound event',
    files: [...(hasVariants ? [] : [newVariantFile(event, 2, [])]), { kind: 'create', path, text }],
    reveal: { path },
  };
}
