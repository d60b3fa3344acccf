import { InputError } from '#shared/basics/input-error.ts';
import type { Project } from '#shared/project/project.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { Converter } from './converter.ts';

export const targetsOf = (converters: readonly Converter[]): string[] => [
  ...new Set(converters.map(({ target }) => target)),
];

/** One for each target that this pack can be converted to. */
export function convertersFor(converters: readonly Converter[], project: Project): Converter[] {
  const accepting = converters.filter((converter) => converter.accepts(project));
  return targetsOf(accepting).flatMap((target) => accepting.find((converter) => converter.target === target) ?? []);
}

export function chooseConverter(converters: readonly Converter[], project: Project, target: string): Converter {
  const candidates = converters.filter((converter) => converter.target === target);
  if (candidates.length === 0) {
    const meant = closestWord(target, targetsOf(converters));
    const hint = meant ? `Did you mean "${meant}"?` : `The targets are: ${targetsOf(converters).join(', ')}.`;
    throw new InputError(`There is no target "${target}". ${hint}`);
  }
  const chosen = candidates.find((converter) => converter.accepts(project));
  if (chosen) return chosen;
  const takes = candidates.map((converter) => converter.takes).join(' or ');
  const others = targetsOf(convertersFor(converters, project));
  const hint = others.length > 0 ? ` This pack converts to: ${others.join(', ')}.` : '';
  throw new InputError(`This pack cannot be converted to ${target}, which takes ${takes}.${hint}`);
}
