import { hasTextAt } from '#shared/audio/ogg-pages.ts';
import { attempt } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { moveFix, renameFolderFix } from '#shared/format-kit/fixes.ts';
import { isLegalNamespace, legalisedPath, soundsJsonPathOf } from '#shared/minecraft/ids.ts';
import { overlayDirectoriesOf } from '#shared/pack/container/overlays.ts';
import { PACK_ICON_PATH, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { locate } from '#shared/pack/location.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { folderOf, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { createPackMetaChange } from '#shared/sound-events/edits.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { soundsJsonNamespaceOf } from '#shared/sound-events/sounds-file.ts';

// Files that are missing, or lie where the game does not look.

const findFile = (pack: Pack, pattern: RegExp): PackFile | undefined =>
  [...pack.files.values()].find(({ path }) => pattern.test(path));

const isOtherThanPng = memoize((file: PackFile) => attempt(() => hasTextAt(file.read(0, 4), 0, '\x89PNG')) === false);

/** The pack.mcmeta of a pack that was zipped together with its folder. */
function wrappedPackMetaOf(pack: Pack): PackFile | undefined {
  return pack.files.has(PACK_META_PATH) || findFile(pack, /^assets\//)
    ? undefined
    : findFile(pack, /^[^/]+\/pack\.mcmeta$/);
}

function* rootProblems({ stack }: Registry): Iterable<Problem> {
  const { own } = stack;
  if (!own.files.has(PACK_META_PATH)) {
    const message =
      "There is no pack.mcmeta, so the game does not list this folder as a resource pack. A mod's resources need none, and export adds one.";
    const location = locate(fileFromBytes(PACK_META_PATH, new Uint8Array()));
    yield { severity: 'warning', code: 'missing-pack-mcmeta', location, message, fix: createPackMetaChange(stack) };
  }
  const miscased = findFile(own, /^assets\//) ? undefined : findFile(own, /^assets\//i);
  if (miscased) {
    const message =
      'The top folder must be called assets, in lowercase. Until then the game finds nothing in the pack.';
    const fix = renameFolderFix(stack.source.own, miscased.path.slice(0, 'assets/'.length), 'assets/');
    yield { severity: 'error', code: 'misnamed-assets', location: locate(miscased), message, fix };
  }
  const icon = own.files.get(PACK_ICON_PATH);
  if (icon && isOtherThanPng(icon)) {
    const message =
      'Despite its extension, this is not a PNG picture, so the game shows its default icon. Save it as PNG.';
    yield { severity: 'warning', code: 'icon-not-png', location: locate(icon), message };
  }
}

function* namespaceProblems({ stack, ownFiles, era }: Registry): Iterable<Problem> {
  for (const { file, namespace } of ownFiles) {
    if (isLegalNamespace(namespace, era)) continue;
    const message = `"${namespace}" is not a legal namespace, so the game skips the whole folder. Rename it to ${legalisedPath(namespace)}.`;
    const folder = folderOf(file.path);
    const fix = renameFolderFix(stack.source.own, `${folder}/`, `${folderOf(folder)}/${legalisedPath(namespace)}/`);
    yield { severity: 'error', code: 'illegal-namespace', location: locate(file), message, fix };
  }
}

function* misplacedProblems({ stack }: Registry): Iterable<Problem> {
  const { own } = stack.source;
  const roots = ['assets/', ...overlayDirectoriesOf(own).map((directory) => `${directory}/assets/`)];
  for (const [path, file] of own.files) {
    if (!/(^|\/)sounds?\.json(\.json|\.txt)?$/i.test(path) || path.startsWith(`${STUDIO_FOLDER}/`)) continue;
    if (soundsJsonNamespaceOf(path) !== undefined && roots.some((root) => path.startsWith(root))) continue;
    const namespace = /^assets\/([^/]+)\//.exec(path)?.[1];
    const proper = soundsJsonPathOf(namespace ?? '<namespace>');
    const isFree = namespace !== undefined && !own.files.has(proper);
    const message = `The game does not read this file. It looks for sound events only in ${proper}.`;
    yield {
      severity: 'warning',
      code: 'misplaced-sounds-json',
      location: locate(file),
      message,
      fix: isFree ? moveFix(file, proper) : undefined,
    };
  }
}

export function layoutProblems(registry: Registry): Problem[] {
  const wrapped = wrappedPackMetaOf(registry.stack.own);
  if (!wrapped) return [...rootProblems(registry), ...namespaceProblems(registry), ...misplacedProblems(registry)];
  const message = `The whole pack is inside the folder ${folderOf(wrapped.path)}, so the game does not list it. Open that folder as the pack, and export it.`;
  return [{ severity: 'error', code: 'wrapped-pack', location: locate(wrapped), message }];
}
