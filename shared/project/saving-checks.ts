import { LIMITS } from '#shared/basics/limits.ts';
import { countOf, sizeInWords } from '#shared/basics/words.ts';
import { moveFix } from '#shared/format-kit/fixes.ts';
import { editChange } from '#shared/pack/change.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { fileFromBytes, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { fileNameOf, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { packRootsIn } from '#shared/pack/roots.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { encodingProblems } from '#shared/sound-events/checks/encoding.ts';
import { isPrivatePath, leftOutOf } from './export/left-out.ts';

// How the pack and its files were saved, whatever their format.

type TypeOfPath = (path: string) => DocumentType | undefined;

/** What the formats make of a pack. */
interface Formats {
  readonly typeOf: TypeOfPath;
  /** Loads another pack in its place. */
  typesIn(pack: Pack): TypeOfPath;
  /** Undefined if the pack holds no format. */
  readonly known: readonly Problem[] | undefined;
}

const DOCUMENT_EXTENSION = /\.(json|mcmeta|properties)(\.txt)*$/i;
/** The extra extension that goes unnoticed when Windows hides extensions. */
const SECOND_EXTENSION = /(\.(?:json|mcmeta|properties))(?:\.txt|\.json|\1)+$/;

const locateIn = ({ files }: Pack, path: string): Location =>
  locate(files.get(path) ?? fileFromBytes(path, new Uint8Array()));

/** Stands in for a format whose check met a limit, so that the rest of the pack is still checked. */
export function unfinishedCheckProblem(pack: Pack, cause: Error): Problem {
  const message = `A part of the pack could not be checked. ${cause.message}`;
  return { severity: 'error', code: 'unfinished-check', location: locateIn(pack, PACK_META_PATH), message };
}

export function* notAPackProblems(pack: Pack): Iterable<Problem> {
  const [root, ...otherRoots] = packRootsIn(pack.files.keys());
  if (root === '' || pack.fileProblems?.some(({ severity }) => severity === 'error')) return;
  const location = locateIn(pack, PACK_META_PATH);
  if (root !== undefined) {
    const others = otherRoots.length > 0 ? ` or one of ${countOf(otherRoots.length, 'other')}` : '';
    const message = `This is not a pack, but holds one. Open the folder ${root.slice(0, -1)}${others} as the pack.`;
    yield { severity: 'error', code: 'wrapped-pack', location, message };
    return;
  }
  const archive = [...pack.files.keys()].find((path) => /\.(zip|mcpack|jar)$/i.test(path));
  const advice = archive ? `Did you mean to open ${archive}?` : 'Open another folder, or start from a template.';
  const message = `There is no pack.mcmeta, manifest.json or assets folder here, so this is not a pack. ${advice}`;
  yield { severity: 'warning', code: 'not-a-pack', location, message };
}

function properPathOf(path: string): string {
  const name = fileNameOf(path);
  return path.slice(0, -name.length) + name.toLowerCase().replace(SECOND_EXTENSION, '$1');
}

/** Files that a format skips only because their name has uppercase letters or a second extension. */
function* misnamedProblems(pack: Pack, { typeOf, typesIn, known = [] }: Formats): Iterable<Problem> {
  const suspects = [...pack.files]
    .filter(([path]) => DOCUMENT_EXTENSION.test(path) && !path.startsWith(`${STUDIO_FOLDER}/`))
    .map(([path, file]) => ({ path, file, properPath: properPathOf(path) }))
    .filter(({ path, properPath }) => !pack.files.has(properPath) && !typeOf(path));
  if (suspects.length === 0) return;
  // The misnamed file may be all that would show a format to be there.
  const typeOnceRenamed = typesIn(
    packWith(
      pack,
      suspects.map(({ file, properPath }) => [properPath, file]),
    ),
  );
  const isAlreadyMoved = ({ path }: PackFile): boolean =>
    known.some(({ fix }) => fix?.files.some((change) => change.kind === 'move' && change.path === path));
  for (const { path, file, properPath } of suspects) {
    if (!typeOnceRenamed(properPath) || isAlreadyMoved(file)) continue;
    const [name, properName] = [fileNameOf(path), fileNameOf(properPath)];
    const cause =
      properName === name.toLowerCase() ? 'has uppercase letters' : 'has a second extension, which Windows may hide';
    yield {
      severity: 'warning',
      code: 'misnamed-file',
      location: locate(file),
      message: `The name ${name} ${cause}, so the game does not find the file. Rename it to ${properName}.`,
      fix: moveFix(file, properPathOf(file.path)),
    };
  }
}

/** Where a reader has tripped over a typo, its error already names it. */
function typoProblems(file: PackFile, known: readonly Problem[]): Problem[] {
  const firstOfKind = new Map(
    jsonOf(file)
      .typos.toReversed()
      .map((typo) => [typo.message, typo]),
  );
  return [...firstOfKind.values()]
    .filter(({ message }) => !known.some((other) => other.location.file === file && other.message.includes(message)))
    .map((typo) => ({
      severity: 'warning',
      code: 'stray-characters',
      location: locate(file, typo),
      message: typo.message,
      fix: editChange(typo.fix.title, file, typo.fix.edits),
    }));
}

/** A base pack or a stray `assets` folder makes a format load even in the folder around a pack. */
const wrappingProblems = (pack: Pack, known: readonly Problem[]): Problem[] =>
  [...notAPackProblems(pack)].filter(
    ({ code }) => code === 'wrapped-pack' && !known.some((other) => other.code === code),
  );

function oversizedProblems(pack: Pack, known: readonly Problem[]): Problem[] {
  const oversized = [...new Set(pack.files.values())].filter(
    (file) => file.sizeBytes > LIMITS.fileBytes && !known.some(({ location }) => location.file === file),
  );
  const leftOut = new Set(oversized.length > 0 ? leftOutOf(pack).map(({ path }) => path) : []);
  return oversized
    .filter(({ path }) => !isPrivatePath(path))
    .map((file) => {
      const sizes = `This file is ${sizeInWords(file.sizeBytes)}, and the studio reads none above ${sizeInWords(LIMITS.fileBytes)}.`;
      const isLeftOut = leftOut.has(file.path);
      const outcome = isLeftOut
        ? 'The game never reads it, so export leaves it out.'
        : 'Move it out of the pack, or the pack cannot be exported.';
      const severity = isLeftOut ? 'warning' : 'error';
      return { severity, code: 'oversized-file', location: locate(file), message: `${sizes} ${outcome}` };
    });
}

export function savingProblems(pack: Pack, formats: Formats): Problem[] {
  const { typeOf, known } = formats;
  const fileProblems = (pack.fileProblems ?? []).map(({ path, ...fileProblem }): Problem => ({
    ...fileProblem,
    location: locateIn(pack, path),
  }));
  if (!known) return [...fileProblems, ...notAPackProblems(pack)];
  const jsonFiles = [...pack.files].flatMap(([path, file]) => (typeOf(path)?.language === 'json' ? file : []));
  return [
    ...fileProblems,
    ...wrappingProblems(pack, known),
    ...oversizedProblems(pack, known),
    ...misnamedProblems(pack, formats),
    ...jsonFiles.flatMap((file) => [...encodingProblems(file), ...typoProblems(file, known)]),
  ];
}
