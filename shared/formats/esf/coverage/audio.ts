import type { AudioGap } from '#shared/format-kit/explanation.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { causeAgainstEvent, causeAgainstFile, gapFrom, GAME_SOUND } from '#shared/sound-events/audio-gaps.ts';
import type { EsfModel, VariedEvent } from '../model.ts';
import { ORDINARY, variantPathOf } from '../names.ts';
import type { VariantEntry } from '../variant.ts';

const ORDINARY_PLAYS = 'so the ordinary sound plays in its place';
/** The game keeps most mobs' audio under `mob/`, so any other name under `entity/` is meant for a file of the pack. */
const GAME_ENTITY_FILE =
  /:entity\/(armorstand|boat|bobber|cow\/milk|endereye|fish|guardian|horse\/eat|itemframe|leashknot|painting|player|rabbit|shulker|snowman|witch)/;

function causeAgainstEntry({ stack }: EsfModel, { name, target }: VariantEntry): string | undefined {
  const mayBeSupplied = (id: string): boolean => !stack.game && GAME_SOUND.test(id);
  if (target.kind === SOUND_EVENT) return causeAgainstEvent(stack, target.name, mayBeSupplied);
  const id = withNamespace(name);
  const mayBeTheGames = mayBeSupplied(id) && (!id.startsWith('minecraft:entity/') || GAME_ENTITY_FILE.test(id));
  return mayBeTheGames ? undefined : `there is no ${keyOf(id)}.ogg under esf/ or sounds/`;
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
