import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { moveFix } from '#shared/format-kit/fixes.ts';
import { checkModExists } from '#shared/format-kit/mod-games.ts';
import { legalisedPath } from '#shared/minecraft/ids.ts';
import { locate } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { fileNameOf, isAudioPath } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { oggProblem, monoFixOf } from '#shared/sound-events/checks/audio.ts';
import { vorbisInfoAt } from '#shared/sound-events/playback.ts';
import { isReachablePath, type EsfModel, type VariedEvent } from '../model.ts';
import { esfPathsIn } from '../signs.ts';
import { ORDINARY, stemOf } from '../names.ts';
import { newVariantFile } from '../new-files.ts';
import { anyOf } from '../values/text.ts';
import type { Variant } from '../variant.ts';
import { idleEventProblems } from './game-events.ts';
import { problemAt } from './problems.ts';
import { checkRulesFile } from './rules.ts';
import { checkVariant } from './variants.ts';

const MAX_NAMED_SUFFIXES = 5;

function* suffixProblems(model: EsfModel, { id, rulesFile, rulesWin, rules, mode }: VariedEvent): Iterable<Problem> {
  if (!rulesFile || rulesFile.isRejected) return;
  if (!rulesWin) {
    yield problemAt(
      rulesFile,
      { start: 0, end: 0 },
      'warning',
      'rules-overridden',
      'A .json of this event in a higher pack makes the mod ignore these rules.',
    );
    return;
  }
  const hasNoFile = rules.every(({ suffixes }) => suffixes.every((suffix) => !model.variant(id, suffix)));
  for (const { soundsLine, suffixes } of rules) {
    const missing = [...new Set(suffixes)].filter((suffix) => suffix > ORDINARY && !model.variant(id, suffix));
    const [first] = missing;
    if (!soundsLine || first === undefined) continue;
    const stem = fileNameOf(stemOf(id));
    const named = anyOf([
      ...missing.slice(0, MAX_NAMED_SUFFIXES).map(String),
      ...(missing.length > MAX_NAMED_SUFFIXES ? ['more'] : []),
    ]);
    const cost = hasNoFile
      ? 'No variant of these rules has one, so the mod does not change the event.'
      : 'Those mobs keep the ordinary sound.';
    const message = `There is no file for variant ${named}, such as ${stem}${first}.json or ${stem}${first}.ogg. ${cost}`;
    const file = newVariantFile(id, first, []);
    const fix = { title: `Create ${fileNameOf(file.path)}`, files: [file], reveal: { path: file.path } };
    yield problemAt(
      rulesFile,
      soundsLine.entry.value,
      hasNoFile ? 'error' : 'warning',
      'missing-variant',
      message,
      fix,
    );
  }
  const [firstLine] = rules.flatMap(({ soundsLine }) => soundsLine ?? []);
  if (firstLine && mode === 'none' && rules.every(({ suffixes }) => suffixes.every((suffix) => suffix === ORDINARY)))
    yield problemAt(
      rulesFile,
      firstLine.entry.value,
      'error',
      'missing-variant',
      'These rules name only the ordinary sound, so the mod does not change the event. Add a variant from 2 up.',
    );
}

/**
 * Each variant that a rule or numbering names, with the events that do. Rejected rules count, so that one typo is one
 * problem.
 */
function namedVariantsOf(model: EsfModel): Map<PackFile, { variant: Variant; events: string[] }> {
  const named = new Map<PackFile, { variant: Variant; events: string[] }>();
  for (const { id, suffixes, rulesFile } of model.events) {
    for (const suffix of new Set([...suffixes, ...(rulesFile?.rules.flatMap((rule) => rule.suffixes) ?? [])])) {
      const variant = model.variant(id, suffix);
      if (variant) named.set(variant.file, { variant, events: [...(named.get(variant.file)?.events ?? []), id] });
    }
  }
  return named;
}

function unreachablePathProblem({ stack }: EsfModel, path: string, file: PackFile): Problem {
  const legal = legalisedPath(path).replace(/(?<=\/esf\/).*(?=\.)/, (stem) => stem.replaceAll('.', '/'));
  const to = file.path.slice(0, -path.length) + legal;
  return {
    severity: /\.properties$/i.test(path) ? 'error' : 'warning',
    code: 'illegal-file-name',
    location: locate(file),
    message: `The mod never finds this file. Each dot of the event’s name must be a folder, and names take only lowercase letters, digits, _ and -: ${legal}.`,
    fix: stack.own.files.has(to) ? undefined : moveFix(file, to),
  };
}

function unusedAdvice(path: string): string {
  if (/\D[01]?\.json$/.test(path)) return 'Variants are numbered from 2, as in ambient2.json.';
  if (path.endsWith('.json')) return 'Name its number in a rule of its event.';
  if (path.endsWith('.ogg')) return 'Add it to a variant, or end its name in a number that a rule of its event names.';
  return 'The mod reads only .properties, .json and .ogg files here.';
}

function stereoProblems({ stack }: EsfModel, path: string): Problem[] {
  const file = stack.own.files.get(path);
  if (!file || oggDamageOf(file) || vorbisInfoAt(stack, path)?.channels !== 2) return [];
  const message = 'This file is stereo, so it neither comes from the mob nor fades with distance. Make it mono.';
  return [{ severity: 'warning', code: 'stereo-variant', location: locate(file), message, audioFix: monoFixOf(file) }];
}

export function checkModel(model: EsfModel): Problem[] {
  const named = namedVariantsOf(model);
  const played = new Set([...named.values()].flatMap(({ variant }) => variant.choices.map(({ file }) => file)));
  const isAnyUnread = [...named.values()].some(({ variant }) => variant.readErrors.length > 0);
  const ofFiles = esfPathsIn(model.stack.own).flatMap((path): Problem | Problem[] => {
    const file = model.stack.own.files.get(path);
    if (!file || !(isAudioPath(path) || /\.(?:json|properties)(?:\.txt)?$/i.test(path))) return [];
    if (played.has(path)) {
      const damage = oggDamageOf(file);
      return damage ? oggProblem(file, damage, true) : [];
    }
    if (!isReachablePath(path) && !path.endsWith('.txt')) return unreachablePathProblem(model, path, file);
    const use = named.get(file);
    if (use) return checkVariant(model, use.variant, use.events);
    // A variant that cannot be read may well name this audio.
    if (path.endsWith('.properties') || (isAnyUnread && path.endsWith('.ogg'))) return [];
    return {
      severity: 'warning',
      code: 'unused-file',
      location: locate(file),
      message: `Nothing plays this file. ${unusedAdvice(path)}`,
    };
  });
  // Imported audio lies under sounds/, not under esf/.
  const ofStereo = [...played].flatMap((path) => stereoProblems(model, path));
  const ofRules = model.events.flatMap((event) => [
    ...(event.rulesFile ? checkRulesFile(event.rulesFile) : []),
    ...suffixProblems(model, event),
    ...idleEventProblems(model, event),
  ]);
  const { own } = model.stack;
  const ofTarget = checkModExists(model.stack, 'Entity Sound Features', own.files.get(esfPathsIn(own)[0] ?? ''));
  return [...ofTarget, ...ofFiles, ...ofStereo, ...ofRules];
}
