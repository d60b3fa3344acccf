import { byName } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { GROUPS, placeOf, titleOf, type Place } from '#shared/tools/game-sounds/groups.ts';
import type { GameSound, SoundState } from '#shared/tools/game-sounds/listing.ts';
import { searchSounds, type Found } from '#shared/tools/game-sounds/search.ts';
import type { Choices } from './store.ts';

export interface Row extends GameSound, Place {
  /** "Creeper › Primed". */
  readonly title: string;
  /** The id as authors write it. */
  readonly name: string;
}

export const STATE_LABELS: Readonly<Record<SoundState, string>> = {
  original: 'Original',
  replaced: 'Replaced',
  added: 'Added to',
  adjusted: 'Adjusted',
  muted: 'Muted',
};

export const isChanged = ({ state }: Row): boolean => state !== 'original';

const rankOf = (group: string): number => (GROUPS.includes(group) ? GROUPS.indexOf(group) : GROUPS.length);

export function rowsOf(sounds: readonly GameSound[]): Row[] {
  const rows = sounds.map((sound): Row => {
    const place = placeOf(sound);
    return { ...sound, ...place, title: titleOf(place), name: withoutMinecraft(sound.id) };
  });
  return rows.sort(
    (a, b) =>
      rankOf(a.group) - rankOf(b.group) ||
      byName(a.group, b.group) ||
      byName(a.subject, b.subject) ||
      byName(a.action, b.action),
  );
}

export function shownRowsOf(
  rows: readonly Row[],
  { search, group, subject }: Pick<Choices, 'search' | 'group' | 'subject'>,
): Found<Row> {
  if (search.trim() !== '')
    return searchSounds(rows, search, (row) => [row.name, row.title, row.group, row.caption, ...row.aliases].join(' '));
  const items = rows.filter((row) => (group ?? row.group) === row.group && (subject ?? row.subject) === row.subject);
  return { items, isPartial: false };
}
