import { attempt, InputError } from '#shared/basics/input-error.ts';
import { note, warning } from '#shared/format-kit/problems.ts';
import { locate } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { adviceOn, gameLacks, isGameEvent } from '#shared/sound-events/game-names.ts';
import type { EsfModel, VariedEvent } from '../model.ts';
import { stemOf } from '../names.ts';
import { movesOf } from '../symbols.ts';

/** The mod finds an event's files by its name, so those of an event that the game lacks are never asked for. */
export function idleEventProblems(model: EsfModel, { id, rulesFile, suffixes }: VariedEvent): Problem[] {
  const { stack, events } = model.registry;
  const file = rulesFile?.file ?? suffixes.flatMap((suffix) => model.variant(id, suffix)?.file ?? [])[0];
  const advice = file && !events.has(id) && !isGameEvent(stack, id) ? adviceOn(stack, id, 'event') : undefined;
  if (!file || !advice) return [];
  const isVaried = (name: string): boolean =>
    model.events.some((event) => stemOf(event.id) === stemOf(`minecraft:${name}`));
  const meant = advice.meant.find((name) => !isVaried(name));
  const files = meant === undefined ? undefined : attempt(() => movesOf(model, id, `minecraft:${meant}`));
  const fix = files && !(files instanceof InputError) ? { title: `Move its files to ${meant}`, files } : undefined;
  const message = `${gameLacks(stack, id, 'event')}, so these variants never play. ${advice.text}`;
  return [(advice.successors.some(isVaried) ? note : warning)('varies-nothing', locate(file), message, fix)];
}
