import { rewrite } from '#shared/format-kit/fixes.ts';
import { audioPathOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { editChange } from '#shared/pack/change.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { readErrorProblem } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { adviceFix, adviceOn, isGameEvent, isGameFile } from '#shared/sound-events/game-names.ts';
import { childOf } from '#shared/text/json/tree.ts';
import { closestWord } from '#shared/text/suggest.ts';
import type { EsfModel } from '../model.ts';
import { esfIdOf, stemOf } from '../names.ts';
import { VARIANT_TYPE } from '../variant-type.ts';
import type { Variant, VariantEntry } from '../variant.ts';

const DROPPED = 'The mod drops this variant, and plays the ordinary sound.';

/** Follows references from one event, to see whether they reach another. */
function leadsTo({ registry }: EsfModel, from: string, stem: string): boolean {
  const reached = new Set([from]);
  for (const id of reached) {
    if (stemOf(id) === stem) return true;
    for (const { isReference, target } of registry.events.get(id)?.entries ?? []) if (isReference) reached.add(target);
  }
  return false;
}

function missingProblem(
  model: EsfModel,
  { file }: Variant,
  { name, location, isDeclaredEvent }: VariantEntry,
): Problem | [] {
  const id = withNamespace(name);
  const { stack, events } = model.registry;
  const isReplaced = events.get(id)?.definitions[0]?.values?.replace;
  if ((isGameEvent(stack, id) && !isReplaced) || (!isDeclaredEvent && isGameFile(stack, id))) return [];
  const namespace = namespaceOf(esfIdOf(file.path));
  const ownAudio = model.paths
    .filter((path) => path.startsWith(`assets/${namespace}/`) && path.endsWith('.ogg'))
    .map((path) => keyOf(esfIdOf(path)));
  const wanted = keyOf(id)
    .replace(/\.ogg$/, '')
    .replace(/^esf\//, '');
  // call7 is no misspelling of call1.
  const otherNames = ownAudio.filter((key) => key.replace(/\d+$/, '') !== wanted.replace(/\d+$/, ''));
  const meant = isDeclaredEvent
    ? undefined
    : (ownAudio.find((key) => `/${key}`.endsWith(`/${wanted}`)) ?? closestWord(wanted, otherNames));
  const { game } = stack;
  const isUnknowable = !game || game.unfetchedPaths?.has(audioPathOf(id)) || events.has(id);
  const mayBeTheGames = isUnknowable && id.startsWith('minecraft:') && !id.endsWith('.ogg');
  const what = isDeclaredEvent
    ? `No linked pack gives the event ${id} a sound`
    : id.endsWith('.ogg')
      ? 'A name must leave out .ogg'
      : `There is no ${keyOf(id)}.ogg under esf/ or sounds/`;
  const kind = isDeclaredEvent || !id.includes('/') ? 'event' : 'file';
  const ofGame = meant || isGameEvent(stack, id) ? undefined : adviceOn(stack, id, kind);
  const advice = meant ? `Did you mean "${meant}"?` : (ofGame?.text ?? '');
  return {
    severity: mayBeTheGames ? 'warning' : 'error',
    code: isDeclaredEvent ? 'unknown-event' : 'missing-file',
    location,
    message: `${what}, so this sound is never picked. ${advice}`.trim(),
    fix: meant === undefined ? adviceFix(ofGame, location, name) : rewrite(location, meant),
  };
}

function wrappingProblem({ file }: Variant): Problem | undefined {
  const { root, text } = jsonOf(file);
  if (root?.kind !== 'object' || childOf(root, 'sounds')) return undefined;
  const wrapper = root.members.find(({ value }) => childOf(value, 'sounds'));
  if (!wrapper) return undefined;
  const body = text.slice(wrapper.value.start, wrapper.value.end);
  return {
    severity: 'error',
    code: 'wrapped-variant',
    location: locate(file, wrapper.key),
    message: 'A variant has no event name around it: "sounds" goes at the top. As it is, the variant is silent.',
    fix:
      root.members.length === 1
        ? editChange('Remove the event name', file, [{ start: root.start, end: root.end, text: body }])
        : undefined,
  };
}

/** `events` are those that play the variant. */
export function checkVariant(model: EsfModel, variant: Variant, events: readonly string[]): Problem[] {
  const readErrors = variant.readErrors.map((readError) => readErrorProblem(readError, DROPPED));
  const wrapping = readErrors.length === 0 ? wrappingProblem(variant) : undefined;
  if (wrapping) return [wrapping];
  const ofEntries = variant.entries.flatMap((entry): Problem | [] => {
    const { target, location, choices } = entry;
    const isEvent = target.kind === SOUND_EVENT || choices.length === 0;
    if (isEvent && events.some((event) => !target.name.includes('/') && leadsTo(model, target.name, stemOf(event)))) {
      const message =
        'This leads back to the event that is being varied, and the game crashes when it is picked. For the ordinary sound, give the rule variant 1.';
      return { severity: 'error', code: 'event-cycle', location, message };
    }
    return choices.length === 0 ? missingProblem(model, variant, entry) : [];
  });
  return [...readErrors, ...readFile(variant.file, VARIANT_TYPE).warnings, ...ofEntries];
}
