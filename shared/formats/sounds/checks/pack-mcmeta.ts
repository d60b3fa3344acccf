import { editChange, type Change } from '#shared/pack/change.ts';
import { filterBlocksOf, filterPatternOf } from '#shared/pack/container/filter.ts';
import {
  fullFormatOf,
  hasFullFormatKey,
  isInRange,
  LAST_FORMAT_WITHOUT_MINOR,
  majorFormatOf,
  majorRangeOf,
  modernPackRangeOf,
} from '#shared/pack/container/format-range.ts';
import { isModSource } from '#shared/pack/container/mod-sources.ts';
import { overlaysOf } from '#shared/pack/container/overlays.ts';
import { formatEdits } from '#shared/pack/container/retarget.ts';
import { gameVersionOf, isAtLeast } from '#shared/pack/container/versions.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { fileFromText, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import { parseReadError, readFile } from '#shared/schema/read.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { childOf, type JsonNode } from '#shared/text/json/tree.ts';
import { packMetaTypeOf } from '../declarations/pack-mcmeta.ts';

const UNLISTED = 'Until then the game does not list the pack.';

const openingOf = (file: PackFile, node: JsonNode): Location =>
  locate(file, node.kind === 'object' || node.kind === 'array' ? { start: node.start, end: node.start + 1 } : node);

function problemOfReadError(file: PackFile, readError: ReadError, version: string): Problem | [] {
  const [section, key] = readError.path;
  // What an overlay needs depends on the version, which `overlaysOf` knows.
  if (section === 'overlays') return [];
  if (key === 'description' && readError.kind === 'missing') {
    const fix = editChange('Add a description', file, setValue(jsonOf(file), readError.path, 'A sound pack'));
    return readErrorProblem({ ...readError, fix }, UNLISTED, false);
  }
  const isVital =
    key === undefined || key === 'description' || (key === 'pack_format' && !isAtLeast(version, '1.21.9'));
  if (section !== 'filter' && isVital) return readErrorProblem(readError, UNLISTED, section === undefined);
  return { ...readErrorProblem(readError, 'Until then the game cannot use it.', false), severity: 'warning' };
}

function* formatProblems(file: PackFile, section: JsonNode, version: string): Iterable<Problem> {
  const game = gameVersionOf(version);
  const fix = (): Change | undefined =>
    game && editChange(`Set the format for Minecraft ${version}`, file, formatEdits(jsonOf(file), game));
  const [formatNode, supportedNode] = [childOf(section, 'pack_format'), childOf(section, 'supported_formats')];
  const [format, supported] = [majorFormatOf(formatNode), majorRangeOf(supportedNode)];
  const location = openingOf(file, formatNode ?? section);
  const isModern = isAtLeast(version, '1.21.9');
  if (format === undefined && !(isModern && fullFormatOf(childOf(section, 'min_format')))) {
    const message = isModern
      ? 'No number says which Minecraft the pack is for. Older games do not list it, and newer ones mark it as incompatible.'
      : `Minecraft ${version} needs a number as "pack_format". ${UNLISTED}`;
    // A value of the wrong type is already an error where it is vital.
    if (isModern || !formatNode)
      yield { severity: 'error', code: 'missing-pack-format', location, message, fix: fix() };
    return;
  }
  const warning = { severity: 'warning', code: 'pack-format-range' } as const;
  if (supportedNode && format !== undefined && !(supported && isInRange(supported, { major: format, minor: 0 }))) {
    const message = `"supported_formats" must be [lowest, highest] and include "pack_format", which is ${format}. Otherwise the game ignores it.`;
    yield { ...warning, location: openingOf(file, supportedNode), message };
  }
  const reachesModern =
    hasFullFormatKey(section) || Math.max(format ?? 0, supported?.max.major ?? 0) > LAST_FORMAT_WITHOUT_MINOR;
  const range = modernPackRangeOf(section);
  if (reachesModern && 'misfit' in range) {
    const message = `${range.misfit} Otherwise Minecraft 1.21.9 and later mark the pack as incompatible, though it still loads.`;
    yield { ...warning, location, message, fix: isModern ? fix() : undefined };
  }
}

function* sectionProblems(file: PackFile, { stack: { own, version } }: Registry): Iterable<Problem> {
  const { readError } = overlaysOf(own, version);
  if (readError) {
    const message = `${readError.message} Until then the game ignores all overlays, and newer versions do not list the pack.`;
    yield { severity: 'error', code: 'invalid-overlay', location: openingOf(file, readError.node), message };
  }
  for (const node of filterBlocksOf(own, version).flatMap((block) => [
    childOf(block, 'namespace'),
    childOf(block, 'path'),
  ])) {
    if (node?.kind !== 'string' || filterPatternOf(node)) continue;
    const message =
      'This is not a regular expression that the studio can read, so the filter hides nothing. For "anything", write .* and not *.';
    yield { severity: 'warning', code: 'invalid-filter', location: locate(file, node), message };
  }
}

/** Mods keep sections of their own in this file, and their loaders add keys such as `forge:resource_pack_format`. */
function isForeignSection({ code, location, fix }: Problem): boolean {
  if (code !== 'unknown-key') return false;
  const path = jsonPathOf(location);
  return (
    /^(forge|neoforge|fabric|quilt):/.test(String(path.at(-1))) ||
    (path.length === 1 && fix?.title.startsWith('Remove') === true)
  );
}

/** A placeholder. A quoted one counts only as a whole pack format. Other strings are matched to skip them. */
const PLACEHOLDER_OR_TEXT = /(\$\{[^{}\n]*\}|(?<=_formats?"\s{0,9}:\s{0,9})"\$\{[^{}\n]*\}")|"(?:\\.|[^"\\\n])*"/g;

/** For a file whose numbers the mod's build fills in. Only its syntax can be judged. */
function templateProblems(file: PackFile, { stack, era }: Registry): Problem[] | undefined {
  const { text } = jsonOf(file);
  const first = [...text.matchAll(PLACEHOLDER_OR_TEXT)].find(([, placeholder]) => placeholder);
  if (!first) return undefined;
  const filled = text.replaceAll(PLACEHOLDER_OR_TEXT, (all: string, placeholder?: string) =>
    placeholder ? '1'.padEnd(all.length) : all,
  );
  const readError = parseReadError(
    fileFromText(file.path, { text: filled, encoding: 'utf-8' }),
    packMetaTypeOf(era).dialect,
  );
  if (readError)
    return [readErrorProblem({ ...readError, location: { ...readError.location, file }, fix: undefined }, UNLISTED)];
  const location = locate(file, { start: first.index, end: first.index + first[0].length });
  const message = `The mod's build fills in ${first[0]}, so the studio checks for Minecraft ${stack.version}. To use this folder as a resource pack, write the number.`;
  return [{ severity: 'warning', code: 'build-placeholder', location, message }];
}

export function packMetaProblems(file: PackFile, registry: Registry): Problem[] {
  const { version, own } = registry.stack;
  const asTemplate = isModSource(own) && templateProblems(file, registry);
  if (asTemplate) return asTemplate;
  const { value, readErrors, warnings } = readFile(file, packMetaTypeOf(registry.era));
  const problems = readErrors.flatMap((readError) => problemOfReadError(file, readError, version));
  if (value === undefined) return problems;
  const section = childOf(jsonOf(file).root, 'pack');
  return [
    ...problems,
    ...warnings.filter((warning) => !isForeignSection(warning)),
    ...(section?.kind === 'object' ? formatProblems(file, section, version) : []),
    ...sectionProblems(file, registry),
  ];
}
