import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import { checkModExists } from '#shared/format-kit/mod-games.ts';
import { note } from '#shared/format-kit/problems.ts';
import { locate } from '#shared/pack/location.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Database } from '../database.ts';
import { databasesOf, listingsOf, type MatmosModel } from '../model.ts';
import { EXPANSIONS_PATH, PACK_INFO_PATH } from '../names.ts';
import { countOfNames, unusedNamesOf } from '../usage.ts';
import { checkLogic } from './conditions.ts';
import { checkDatabaseFile, checkIndexFiles } from './files.ts';
import { checkMachines } from './machines.ts';
import { checkSounds } from './sounds.ts';
import { checkLooseXml, checkXml } from './xml.ts';

function checkUse(database: Database): Problem[] {
  const count = countOfNames(unusedNamesOf(database));
  if (count === 0 || database.hasFailed) return [];
  const message = `This database has ${countOf(count, 'entry', 'entries')} that no machine uses. "Remove unused entries" on the expansion in the outline shows which.`;
  return [note('unused-entries', locate(database.file), message)];
}

/** All that depends on the one file alone. */
const checkDatabase = memoize((database: Database): Problem[] => [
  ...checkDatabaseFile(database),
  ...checkLogic(database),
  ...checkMachines(database),
  ...checkUse(database),
]);

export function checkModel({ stack }: MatmosModel): Problem[] {
  const { files } = stack.own;
  return [
    ...checkModExists(stack, 'MAtmos', files.get(PACK_INFO_PATH) ?? files.get(EXPANSIONS_PATH)),
    ...checkIndexFiles(stack.own),
    ...checkLooseXml(stack.own),
    ...databasesOf(listingsOf(stack.own)).flatMap((database) => [
      ...checkDatabase(database),
      ...checkSounds(stack, database),
      ...(database.reading ? [] : [checkXml(stack, database.file)]),
    ]),
  ];
}
