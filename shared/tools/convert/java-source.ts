import { soundsFormat } from '#shared/formats/sounds/index.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { Project } from '#shared/project/project.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import type { EventDefinition } from '#shared/sound-events/sounds-file.ts';
import type { Output } from './output.ts';
import { unreadable } from './unreadable.ts';

// What the converters that start from a resource pack of Java Edition share.

export const registryIn = ({ stack }: Project): Registry => registryOf(asGameSees(stack));

export const isJavaPack = ({ formats }: Project): boolean => formats.some(({ format }) => format === soundsFormat);

/** The mods, by title, for which the opened pack has rules of its own. */
const modsIn = ({ formats, stack }: Project): string[] =>
  formats
    .filter(({ format }) => format !== soundsFormat)
    .filter(({ format, model }) => [...stack.own.files.keys()].some((path) => format.documentTypeOf(model, path)))
    .map(({ format, model }) => format.title(model));

/** For a converter that takes the sound events alone. */
export function logicCaveatOf(project: Project): string | undefined {
  const mods = modsIn(project);
  return mods.length > 0
    ? `The rules for ${mods.join(' and ')} are lost, so nothing will play these sounds by itself.`
    : undefined;
}

export function noteLostLogic(project: Project, output: Output): void {
  const message = logicCaveatOf(project);
  if (message === undefined) return;
  for (const subject of modsIn(project)) output.remark({ fidelity: 'lost', code: 'logic-lost', subject, message });
}

/** The opened pack's events that the game registers. A file that the game ignores whole must be fixed first. */
export function loadedEventsOf({ ownFiles, events }: Registry, output: Output): EventDefinition[] {
  const readError = ownFiles.flatMap(({ readErrors }) => readErrors)[0];
  if (readError) throw unreadable(readError);
  return ownFiles.flatMap((file) =>
    file.events.filter((definition) => {
      if (events.get(definition.id)?.definitions.includes(definition)) return true;
      const message = 'Java Edition does not load these events either. Fix the errors of the pack to convert them.';
      const { id: subject, location } = definition;
      output.remark({ fidelity: 'lost', code: 'event-not-loaded', subject, message, location });
      return false;
    }),
  );
}
