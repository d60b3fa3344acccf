import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { grouped } from '#shared/basics/grouped.ts';
import { someOf } from '#shared/basics/words.ts';
import { error, warning } from '#shared/format-kit/problems.ts';
import { locate } from '#shared/pack/location.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { holdsMatmos } from '../signs.ts';
import { convertXml } from '../xml/convert.ts';
import { xmlDatabasesIn } from '../xml/find.ts';
import { readXmlDatabase } from '../xml/read.ts';
import { REPAIRS, type Repair } from '../xml/repair.ts';

const TIMER_TAG = '<eventtimed';
const MOST_SUBJECTS_NAMED = 3;

function repairsInWords(repairs: readonly Repair[]): string {
  const groups = grouped(repairs.map(({ code, subject }) => [code, subject]));
  const sentences = Array.from(
    groups,
    ([code, subjects]) => ` For ${someOf(subjects, MOST_SUBJECTS_NAMED)}: ${REPAIRS[code]}`,
  );
  return sentences.length > 0 ? ` Converting also makes repairs.${sentences.join('')}` : '';
}

export function checkXml(stack: PackStack, file: PackFile): Problem {
  const old = 'This database is in the old XML format, which the studio can neither check nor play.';
  const conversion = attempt(() => convertXml(stack, file));
  const advice =
    conversion instanceof InputError ? conversion.message : `Convert it to JSON.${repairsInWords(conversion.repairs)}`;
  const fix =
    conversion instanceof InputError
      ? undefined
      : { title: 'Convert to JSON', files: conversion.changes, reveal: { path: conversion.path } };
  const start = contentOf(file).text.indexOf(TIMER_TAG);
  if (start < 0) {
    const report = attempt(() => readXmlDatabase(file)) instanceof InputError ? error : warning;
    return report('xml-database', locate(file), `${old} ${advice}`, fix);
  }
  const loss = 'Since MAtmos 34 a single timed event makes the whole file load empty, so it is silent in the game too.';
  return error('xml-database', locate(file, { start, end: start + TIMER_TAG.length }), `${old} ${loss} ${advice}`, fix);
}

/** XML files without a pack around them, as they were shared before 2014. */
export const checkLooseXml = memoize((pack: Pack): Problem[] =>
  (holdsMatmos(pack) ? [] : xmlDatabasesIn(pack)).map((file) =>
    error(
      'xml-database',
      locate(file),
      'This is a MAtmos database of before 2014, which today’s mod does not find. Convert the folder to a MAtmos pack: File → Convert…, or "convert --to matmos".',
    ),
  ),
);
