import type { FileChange } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { SOUND_EVENT, type Mention, type Symbols } from '#shared/pack/symbols.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import type { EsfModel, VariedEvent } from './model.ts';
import { ESF_AUDIO, esfIdOf, rulesPathOf, stemOf, VARIANT, variantPathOf } from './names.ts';
import type { RulesFile } from './rules-file.ts';
import { covers, integersOf } from './values/numbers.ts';

const variantMention = (event: string, suffix: number, location: Mention['location']): Mention => ({
  kind: VARIANT,
  name: String(suffix),
  scope: rulesPathOf(event),
  location,
});

/** A variant in the middle of a range has no token of its own, so it cannot be renumbered. */
function variantsNamedIn(model: EsfModel, event: string, { file, document }: RulesFile, value: TextRange): Mention[] {
  const tokens = document.text.slice(value.start, value.end).matchAll(/\S+/g);
  return [...tokens].flatMap(({ 0: token, index }) => {
    const location = locate(file, { start: value.start + index, end: value.start + index + token.length });
    const respell = (name: string): string | undefined => (/^\d+$/.test(token) ? name : undefined);
    const spans = integersOf(token);
    return model
      .suffixesWithFiles(event)
      .filter((suffix) => covers(spans, suffix))
      .map((suffix) => ({ ...variantMention(event, suffix, location), respell }));
  });
}

/** The mod finds an event's rules and variants by its name. */
export function movesOf(model: EsfModel, event: string, newEvent: string): FileChange[] {
  const variants = model
    .suffixesWithFiles(event)
    .flatMap((suffix) => [variantPathOf(event, suffix, 'json'), variantPathOf(event, suffix, 'ogg')]);
  return [rulesPathOf(event), ...variants].flatMap((path) => {
    const file = model.stack.own.files.get(path);
    if (!file) return [];
    const to = file.path.replace(stemOf(event), () => stemOf(newEvent));
    refuseNewPath(model.stack.source.own.files.keys(), to, file.path);
    return { kind: 'move', path: file.path, to };
  });
}

function referencesOf(model: EsfModel, { id, rulesFile }: VariedEvent): Mention[] {
  if (!rulesFile) return [];
  const lines = rulesFile.rules.flatMap(({ soundsLine }) => soundsLine ?? []);
  const toVariants = lines.flatMap(({ entry }) => variantsNamedIn(model, id, rulesFile, entry.value));
  const follow: Mention['follow'] = (_, name) => movesOf(model, id, name);
  return [{ kind: SOUND_EVENT, name: id, location: locate(rulesFile.file), follow }, ...toVariants];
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
      ...model.events.flatMap((event) => referencesOf(model, event)),
      ...entries.map(({ target, location }) => ({ ...target, location })),
    ],
  };
}
