import { sentenceCase } from '#shared/basics/words.ts';
import { BIOME, BLOCK, DIMENSION } from '#shared/minecraft/game-facts.ts';
import type { Reading, ReadingControl } from '#shared/world/reading.ts';
import type { Condition } from './conditions/condition.ts';
import { DEFAULT_ENTITY, type Entity } from './entity.ts';
import { FORMAT_ID } from './names.ts';
import type { Clause } from './rule.ts';
import type { Situation } from './situation.ts';

const slider = (min: number, max: number, step = 1): ReadingControl => ({ kind: 'number', min, max, step });
const BLOCK_PICKER: ReadingControl = { kind: 'text', suggests: BLOCK };

/** For readings whose control does not follow from the condition that uses them. */
const CONTROLS: Partial<Record<keyof Entity, ReadingControl>> = {
  biome: { kind: 'text', suggests: BIOME },
  dimension: { kind: 'text', suggests: DIMENSION },
  dateTime: { kind: 'text' },
  y: slider(-64, 319),
  temperature: slider(-1, 2, 0.05),
  distance: slider(0, 32, 0.5),
  health: slider(0, 100, 0.5),
  maxHealth: slider(1, 100),
  speed: slider(0, 1, 0.01),
  jump: slider(0, 1, 0.01),
  size: slider(0, 15),
  professionLevel: slider(1, 5),
  regionalDifficulty: slider(0, 6.75, 0.05),
};

const LABELS: Partial<Record<keyof Entity, string>> = {
  dateTime: 'Date and time',
  maxHealth: 'Full health',
  blockIn: 'Standing in',
  blockUnder: 'Standing on',
  professionLevel: 'Level',
  health: 'Health',
  profession: 'Profession',
  y: 'Height',
};

function controlFor(
  key: keyof Entity,
  { kind, min = 0, max = 20, words, numberNames }: Condition,
  value: unknown,
): ReadingControl {
  const own = CONTROLS[key];
  if (own) return own;
  if (Array.isArray(value)) return { kind: 'words' };
  if (kind === 'boolean' || kind === 'flag') return { kind: 'flag' };
  if (kind === 'blocks') return BLOCK_PICKER;
  if (numberNames) return { kind: 'named', min, names: numberNames };
  if (kind === 'integers' || kind === 'ticks' || kind === 'decimals')
    return slider(min, max, kind === 'decimals' ? 0.1 : 1);
  return { kind: 'text', choices: words, isOptional: DEFAULT_ENTITY[key] === null };
}

function readingsFor({ entity, section, fromWorld, fromScene }: Situation, { condition, line }: Clause): Reading[] {
  const { id, label, help, reads } = condition;
  return reads.map((key): Reading => {
    if (key === 'variables') {
      const name = `${id}.${line.subKey}`;
      const pinned = section.variables?.[name];
      const value = pinned ?? (condition.kind === 'flag' ? false : 0);
      const control = controlFor(key, condition, value);
      return {
        key: name,
        label: name,
        help,
        value,
        control,
        source: pinned === undefined ? 'default' : 'pinned',
        pinPath: [FORMAT_ID, key, name],
      };
    }
    return {
      key,
      label: LABELS[key] ?? (reads.length > 1 ? sentenceCase(key) : label),
      help: key === 'dateTime' ? 'The player’s own clock, as in 2026-12-24T18:00:00.' : help,
      value: entity[key],
      control: controlFor(key, condition, entity[key]),
      source: key in section ? 'pinned' : key in fromScene ? 'scene' : key in fromWorld ? 'world' : 'default',
      pinPath: [FORMAT_ID, key],
    };
  });
}

/** Just those that the rules of the scenario's event look at. */
export function listReadings(situation: Situation): Reading[] {
  const clauses = situation.event.rulesFile?.rules.flatMap((rule) => rule.clauses) ?? [];
  const readings = clauses.flatMap((clause) => readingsFor(situation, clause));
  return [...new Map(readings.map((reading) => [reading.key, reading])).values()];
}
