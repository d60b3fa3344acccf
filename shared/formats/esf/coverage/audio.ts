import type { AudioGap } from '#shared/format-kit/explanation.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { causeAgainstEvent, causeAgainstFile, gapFrom } from '#shared/sound-events/audio-gaps.ts';
import { isGameEvent, isGameFile, mayBeOfNewerGame } from '#shared/sound-events/game-names.ts';
import type { EsfModel, VariedEvent } from '../model.ts';
import { ORDINARY, variantPathOf } from '../names.ts';
import type { VariantEntry } from '../variant.ts';

const ORDINARY_PLAYS = 'so the ordinary sound plays in its place';

function causeAgainstEntry({ stack }: EsfModel, { name, target }: VariantEntry): string | undefined {
  const mayBeSupplied = (id: string): boolean =>
    !stack.game && (isGameEvent(stack, id) || mayBeOfNewerGame(stack, id, 'event'));
  if (target.kind === SOUND_EVENT) return causeAgainstEvent(stack, target.name, mayBeSupplied);
  const id = withNamespace(name);
  return mayBeSupplied(id) || isGameFile(stack, id) ? undefined : `there is no ${keyOf(id)}.ogg under esf/ or sounds/`;
}

/** A variant without entries is a silence that the author meant. */
function causeAgainstVariant(model: EsfModel, event: string, suffix: number): string | undefined {
  if (suffix <= ORDINARY) return undefined;
  const variant = model.variant(event, suffix);
  if (!variant) return `${variantPathOf(event, suffix, 'json')} does not exist, ${ORDINARY_PLAYS}`;
  if (variant.readErrors.length > 0) return `${variant.file.path} has an error, ${ORDINARY_PLAYS}`;
  const gap = gapFrom([
    ...variant.choices.map(({ file }) => causeAgainstFile(model.stack, file)),
    ...variant.entries.filter(({ choices }) => choices.length === 0).map((entry) => causeAgainstEntry(model, entry)),
  ]);
  return gap?.isTotal ? gap.cause : undefined;
}

export function audioGapOf(model: EsfModel, { id }: VariedEvent, suffixes: readonly number[]): AudioGap | undefined {
  return gapFrom(suffixes.map((suffix) => causeAgainstVariant(model, id, suffix)));
}
