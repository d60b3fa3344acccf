import type { ReactElement, ReactNode } from 'react';
import { byName } from '#shared/basics/words.ts';
import { PLACE_IDS, type PlaceId } from '#shared/world/landscapes.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { setPlace } from './actions.ts';

const GUESS = 'guess';

export const placeInWords = (place: PlaceId = 'grassland'): string => place.replace('-', ' ');

const OPTIONS = [
  { value: GUESS, label: 'Guess from its tags and name' },
  ...PLACE_IDS.toSorted(byName).map((value) => ({ value, label: placeInWords(value) })),
];

/** Corrects where these biomes are tried. It changes what the studio assumes, and nothing in the game. */
export function PlacePicker({
  biomeIds,
  children,
}: {
  biomeIds: readonly string[];
  children: ReactElement;
}): ReactNode {
  const pick = (value: string): void => reportFailure(setPlace(biomeIds, value === GUESS ? undefined : value));
  return (
    <PickerPopover label="Typical place" options={OPTIONS} onPick={pick}>
      {children}
    </PickerPopover>
  );
}
