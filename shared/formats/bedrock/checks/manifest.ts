import { respelling } from '#shared/format-kit/fixes.ts';
import type { Change } from '#shared/pack/change.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { fileFromBytes, jsonOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { MANIFEST_TYPE } from '../declarations/manifest.ts';
import { createManifestChange } from '../edits.ts';
import { MANIFEST_PATH } from '../names.ts';
import { uuidFrom } from '../uuid.ts';

const NOT_IMPORTED = 'Until then the game cannot import the pack.';

function newUuidFix({ file }: Location, path: JsonPath): Change {
  const document = jsonOf(file);
  const edits = setValue(document, path, uuidFrom(`${path.join()} ${file.revision} ${document.text}`));
  return { title: 'Write a new UUID', files: [{ kind: 'edit', path: file.path, edits }] };
}

function problemOfReadError(readError: ReadError): Problem {
  const { path, location } = readError;
  if (path.at(-1) === 'uuid')
    return readErrorProblem({ ...readError, fix: newUuidFix(location, path) }, NOT_IMPORTED, false);
  if (path.length <= 1 && path[0] !== 'format_version') return readErrorProblem(readError, NOT_IMPORTED, false);
  return { ...readErrorProblem(readError, 'The game may refuse the pack because of it.', false), severity: 'warning' };
}

export function* manifestProblems(stack: PackStack): Iterable<Problem> {
  const file = stack.own.files.get(MANIFEST_PATH);
  if (!file) {
    const location = locate(fileFromBytes(MANIFEST_PATH, new Uint8Array()));
    const message = `There is no manifest.json. ${NOT_IMPORTED}`;
    yield { severity: 'error', code: 'missing-manifest', location, message, fix: createManifestChange(stack) };
    return;
  }
  const { value, readErrors, warnings } = readFile(file, MANIFEST_TYPE);
  yield* readErrors.map(problemOfReadError);
  yield* warnings;
  const modules = value?.modules;
  if (!modules) return;
  if (!modules.some(({ type }) => type === 'resources')) {
    const [first] = modules;
    const location = locationOf(first ?? modules, 'type');
    const { question = 'Add one.', fix } = respelling(location, first?.type ?? '', ['resources']);
    const message = `No module has the type "resources", so the game does not load the sounds of this pack. ${question}`;
    yield { severity: 'error', code: 'no-resources-module', location, message, fix };
  }
  const uuids = [value.header?.uuid, ...modules.map(({ uuid }) => uuid)].map((uuid) => uuid?.toLowerCase());
  for (const [index, module] of modules.entries()) {
    if (module.uuid === undefined || uuids.indexOf(module.uuid.toLowerCase()) > index) continue;
    const location = locationOf(module, 'uuid');
    const message = 'The pack and each of its modules need different UUIDs, and this one is used twice.';
    const fix = newUuidFix(location, jsonPathOf(location));
    yield { severity: 'warning', code: 'repeated-uuid', location, message, fix };
  }
}
