import { locate } from '../../pack/location.ts';
import { SOUND_EVENT, type Mention, type Symbols } from '../../pack/symbols.ts';
import type { EsfModel, VariedEvent } from './model.ts';
import { ESF_AUDIO, esfIdOf, ORDINARY, rulesPathOf, VARIANT } from './names.ts';

const variantMention = (event: string, suffix: number, location: Mention['location']): Mention => ({
  kind: VARIANT,
  name: String(suffix),
  scope: rulesPathOf(event),
  location,
});

function referencesOf({ id, rulesFile }: VariedEvent): Mention[] {
  if (!rulesFile) return [];
  const toVariants = rulesFile.rules.flatMap(({ soundsLine, suffixes }) =>
    [...new Set(suffixes)].flatMap((suffix) =>
      soundsLine && suffix > ORDINARY ? variantMention(id, suffix, locate(rulesFile.file, soundsLine.entry.value)) : [],
    ),
  );
  return [{ kind: SOUND_EVENT, name: id, location: locate(rulesFile.file) }, ...toVariants];
}

export function symbolsOf(model: EsfModel): Symbols {
  const files = model.paths.flatMap((path) => model.stack.copies(path));
  const audio = files
    .filter(({ path }) => path.endsWith('.ogg'))
    .map((file) => ({ kind: ESF_AUDIO, name: esfIdOf(file.path), location: locate(file) }));
  const variants = model.events.flatMap(({ id }) =>
    model.suffixesWithFiles(id).flatMap((suffix) => {
      const variant = model.variant(id, suffix);
      return variant ? variantMention(id, suffix, locate(variant.file)) : [];
    }),
  );
  const entries = files.filter(({ path }) => path.endsWith('.json')).flatMap((file) => model.variantIn(file).entries);
  return {
    definitions: [...audio, ...variants],
    references: [
      ...model.events.flatMap(referencesOf),
      ...entries.map(({ target, location }) => ({ ...target, location })),
    ],
  };
}
