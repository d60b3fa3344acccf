import type { Location } from '#shared/pack/location.ts';
import { DYNAMIC_SHEET } from '../names.ts';
import { indexFacts } from '../sheets/catalogue.ts';
import { integerOf } from '../sheets/readout.ts';
import { nearestGameAudio } from './game-audio.ts';
import type { XmlCell, XmlDatabase } from './read.ts';

/** What the mod's own converter leaves dead, by the code under which it is reported. */
export const REPAIRS = {
  'contact-sheet': 'The blocks that touch the player are now read from block_contact.',
  'armour-sheets': 'The sheets of armour enchantments were renumbered, so it now reads the one below.',
  'held-item': 'Key 96 is now the number of the held item, which is the same reading.',
  'altitude-constant': 'The altitude settings are gone from the mod, so 80 or 96 is now part of each comparison.',
  'entity-number': 'It detects an entity by number, which only Minecraft 1.7.10 takes. For 1.12.2, choose the entity.',
  'dead-reading': 'Today’s mod has nothing like this reading, so it reads nothing. Choose another.',
  'all-streams': 'It keeps all its streams, where the mod kept only the last.',
  'pause-removed': 'A stream with "pause" that does not loop never plays, so "pause" is now off.',
  'lowercase-path': 'Minecraft 1.12.2 needs lowercase paths, so the path and its file are now lowercase.',
  'game-audio': 'It plays the game’s own audio of 2012, which now has an entry in sounds.json.',
} as const;

export interface Repair {
  readonly code: keyof typeof REPAIRS;
  /** "condition Raining". */
  readonly subject: string;
  readonly location: Location | undefined;
}

/** What the two settings subtracted from a height. */
const ALTITUDES = new Map([
  ['0', 80n],
  ['1', 96n],
]);

function repairedCell({ sheet, index }: XmlCell): [Repair['code'], XmlCell] | undefined {
  const armour = /^ench_armor([1-4])$/.exec(sheet);
  const detector = /^Detect(MinDist|2|5|10|20|50)(_Deltas)?$/.exec(sheet);
  if (sheet === 'scan_contact') return ['contact-sheet', { sheet: 'block_contact', index }];
  if (armour) return ['armour-sheets', { sheet: `ench_armor${Number(armour[1]) - 1}`, index }];
  if (index === 'unknown_96')
    return ['held-item', { sheet: sheet.replace('UNKNOWN', 'legacy'), index: 'player_current_item_as_number' }];
  if (detector) {
    const name = detector[1] === 'MinDist' ? 'mindist' : `radius${detector[1]}`;
    return ['entity-number', { sheet: `detect_${name}${detector[2] ? '_delta' : ''}`, index }];
  }
  return sheet === DYNAMIC_SHEET || indexFacts({ sheet, index }) ? undefined : ['dead-reading', { sheet, index }];
}

/** Changes the database in place. `hasAudio` tells whether the pack has the file of a path. */
export function repair({ sections, locations }: XmlDatabase, hasAudio: (path: string) => boolean): Repair[] {
  const repairs: Repair[] = [];
  function each<Entry extends object>(
    kind: string,
    entries: ReadonlyMap<string, Entry>,
    fixEntry: (entry: Entry, note: (code: Repair['code']) => void, name: string) => void,
  ): void {
    for (const [name, entry] of entries) {
      const codes = new Set<Repair['code']>();
      fixEntry(entry, (code) => codes.add(code), name);
      for (const code of codes) repairs.push({ code, subject: `${kind} ${name}`, location: locations.get(entry) });
    }
  }
  function mendCell(cell: XmlCell, note: (code: Repair['code']) => void): void {
    const [code, repaired] = repairedCell(cell) ?? [];
    Object.assign(cell, repaired);
    if (code) note(code);
  }
  function mendedPath(path: string, note: (code: Repair['code']) => void): string {
    if (path !== path.toLowerCase()) note('lowercase-path');
    const ofGame = hasAudio(path) ? undefined : nearestGameAudio(path);
    if (ofGame) note('game-audio');
    return ofGame ?? path.toLowerCase();
  }

  const shifts = new Map<string, bigint>();
  each('dynamic', sections.dynamic, (dynamic, note, name) => {
    const altitudeOf = ({ sheet, index }: XmlCell): bigint =>
      (sheet === 'legacy_configvars' && ALTITUDES.get(index)) || 0n;
    const shift = dynamic.entries.reduce((sum, entry) => sum + altitudeOf(entry), 0n);
    if (shift > 0n) note('altitude-constant');
    shifts.set(name, shift);
    dynamic.entries = dynamic.entries.filter((entry) => altitudeOf(entry) === 0n);
    for (const entry of dynamic.entries) mendCell(entry, note);
  });
  each('condition', sections.condition, (condition, note) => {
    const [shift, value] = [shifts.get(condition.index), integerOf(condition.value)];
    if (condition.sheet === DYNAMIC_SHEET && shift && value !== undefined) condition.value = String(value + shift);
    if (!condition.symbol.startsWith('ALWAYS')) mendCell(condition, note);
  });
  each('event', sections.event, (event, note) => {
    event.path = event.path.map((path) => mendedPath(path, note));
  });
  each('machine', sections.machine, ({ stream: streams }, note) => {
    if (streams.length > 1) note('all-streams');
    for (const stream of streams) {
      if (stream.pause && !stream.looping) note('pause-removed');
      stream.pause &&= stream.looping;
      stream.path = mendedPath(stream.path, note);
    }
  });
  return repairs;
}
