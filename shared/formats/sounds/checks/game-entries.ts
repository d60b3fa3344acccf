import { note } from '#shared/format-kit/problems.ts';
import type { Problem, Severity } from '#shared/pack/problem.ts';
import { adviceFix, adviceOn, gameLacks } from '#shared/sound-events/game-names.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';

/**
 * For an entry whose `minecraft` name is in no pack and in none of the pack's releases. Undefined if the name is like
 * none of the game's. `siblings` are the entries of its event.
 */
export function gameEntryProblem(
  { stack }: Registry,
  { name, target, location, isReference }: SoundEntry,
  siblings: readonly SoundEntry[],
): Problem | undefined {
  const [kind, code] = isReference ? (['event', 'unknown-event'] as const) : (['file', 'missing-file'] as const);
  const advice = adviceOn(stack, target, kind);
  if (!advice) return undefined;
  const cause = `${gameLacks(stack, target, kind)}, and no linked pack has it, so this sound is left out.`;
  const successor = advice.successors.find((other) => siblings.some((entry) => entry.target === `minecraft:${other}`));
  if (successor) return note(code, location, `${cause} The event also has "${successor}", which plays.`);
  // Only a linked game proves that nothing adds it.
  const severity: Severity = stack.game ? 'error' : 'warning';
  return { severity, code, location, message: `${cause} ${advice.text}`, fix: adviceFix(advice, location, name) };
}
