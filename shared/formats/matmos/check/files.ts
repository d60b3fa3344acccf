import { rewrite, saveAsUtf8Fix } from '#shared/format-kit/fixes.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import { locate } from '#shared/pack/location.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { readErrorProblem, type ReadError } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { outcomeOf, type Database } from '../database.ts';
import { EXPANSIONS_TYPE, PACK_INFO_TYPE } from '../documents.ts';
import { listingsOf, type Listing } from '../model.ts';
import { EXPANSIONS_PATH, FOLDER, PACK_INFO_PATH } from '../names.ts';
import { reportUnknown } from './report.ts';

function missingPartner(present: PackFile, path: string, content: JsonInput): Problem {
  const fix = { title: 'Create it', files: [{ kind: 'create', path, text: printJsonFile(content) }] } as const;
  return error('missing-index-file', locate(present), `The pack has no ${path}, so MAtmos plays nothing of it.`, fix);
}

function checkPointer({ value, database, pack }: Listing): Problem[] {
  const { pointer } = value;
  if (database || pointer === undefined) return [];
  const location = locationOf(value, 'pointer');
  const message = `This pack has no file ${FOLDER}${pointer}, so the mod skips this expansion.`;
  if (pointer.startsWith(FOLDER) && pack.files.has(pointer)) {
    const fix = rewrite(location, pointer.slice(FOLDER.length));
    return [error('missing-database', location, `${message} Leave out ${FOLDER}.`, fix)];
  }
  const candidates = [...pack.files.keys()].flatMap((path) =>
    path.startsWith(FOLDER) ? path.slice(FOLDER.length) : [],
  );
  const advice = 'Point to a database in this pack.';
  return [reportUnknown(error, { code: 'missing-database', location, word: pointer, candidates, message, advice })];
}

function checkNames(listings: readonly Listing[]): Problem[] {
  const named = listings.filter(({ value }) => value.uniquename !== undefined);
  return named.flatMap(({ name, value }, index) => {
    const earlier = named.slice(0, index).find((other) => other.name === name);
    if (!earlier) return [];
    const message = `The mod reads this name as "${name}", like that of "${earlier.title}", which it then replaces. Spaces and hyphens do not count, so change a letter.`;
    return error('duplicate-expansion', locationOf(value, 'uniquename'), message);
  });
}

export function checkIndexFiles(pack: Pack): Problem[] {
  const [info, list] = [pack.files.get(PACK_INFO_PATH), pack.files.get(EXPANSIONS_PATH)];
  const [infoReading, listReading] = [info && readFile(info, PACK_INFO_TYPE), list && readFile(list, EXPANSIONS_TYPE)];
  const lossOf = ({ path }: ReadError): string =>
    path.length > 1 ? 'The mod loses this expansion and all after it.' : 'The mod finds no expansions.';
  return [
    ...(info && !list ? [missingPartner(info, EXPANSIONS_PATH, { expansions: [] })] : []),
    ...(list && !info ? [missingPartner(list, PACK_INFO_PATH, { type: 'pack_matmos', engineversion: 36 })] : []),
    ...(infoReading?.readErrors.map((readError) => readErrorProblem(readError, 'The mod skips the whole pack.')) ?? []),
    ...(listReading?.readErrors.map((readError) => readErrorProblem(readError, lossOf(readError))) ?? []),
    ...(infoReading?.warnings ?? []),
    ...(listReading?.warnings ?? []),
    ...listingsOf(pack).flatMap(checkPointer),
    ...checkNames(listingsOf(pack)),
  ];
}

function problemsOf(readError: ReadError): Problem[] {
  const outcome = outcomeOf(readError);
  if (outcome === 'harmless') return [];
  if (outcome === 'dropped')
    return [{ ...readErrorProblem(readError, 'The mod skips it.', false), severity: 'warning' }];
  if (outcome === 'no-stream') {
    const message = '"stream" must be an object such as { "path": "lake/waves.ogg" }. As it is, no stream plays.';
    return [error('wrong-type', readError.location, message)];
  }
  const loss = outcome === 'crashes' ? 'The game crashes on entering a world.' : 'The whole expansion stays silent.';
  return [readErrorProblem(readError, loss)];
}

export function checkDatabaseFile({ file, reading }: Database): Problem[] {
  if (!reading) return [];
  const problems = [...reading.readErrors.flatMap(problemsOf), ...reading.warnings];
  if (!reading.value || contentOf(file).encoding !== 'utf-8-bom') return problems;
  const message = 'This file starts with a byte order mark. On most Windows computers the mod cannot load it.';
  const fix = saveAsUtf8Fix(file, 'Remove the mark');
  return [...problems, warning('byte-order-mark', locate(file), message, fix)];
}
