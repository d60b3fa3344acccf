import type { ReactNode } from 'react';
import { countOf, someOf } from '#shared/basics/words.ts';
import { FORMAT_ID } from '#shared/formats/ambientsounds/names.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { concrete } from '#shared/schema/navigate.ts';
import type { TextField } from '#shared/schema/field.ts';
import { itemsOf, textOf } from '#shared/text/json/tree.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Chips } from '#renderer/views/forms/fields/chips.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';

const MOST_BIOMES_NAMED = 30;

/** A pattern matches any part of an id, so each says what it finds among the game's and the linked mods' biomes. */
export function BiomePatternsWidget({ slot }: SlotProps): ReactNode {
  const patterns = itemsOf(slot.node).flatMap((item) => textOf(item) ?? []);
  const matches = new Map(useFormatQuery(FORMAT_ID, 'biomeMatches', { patterns }));
  const item = slot.field.kind === 'list' ? concrete(slot.field.item) : slot.field;
  const captionOf = (pattern: string): string | undefined => {
    const ids = matches.get(pattern);
    return ids && `matches ${countOf(ids.length, 'biome')}`;
  };
  const hintOf = (pattern: string): string =>
    someOf(matches.get(pattern)?.map(withoutMinecraft) ?? [], MOST_BIOMES_NAMED);
  return (
    <SlotRow slot={slot} isWide>
      <Chips slot={slot} item={item as TextField} captionOf={captionOf} hintOf={hintOf} />
    </SlotRow>
  );
}
