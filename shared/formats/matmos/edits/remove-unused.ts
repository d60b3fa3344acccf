import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { inSequence, removeValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { requireLoadable, type Database } from '../database.ts';
import { SECTIONS } from '../names.ts';
import { countOfNames, unusedNamesOf } from '../usage.ts';

export function removeUnused(database: Database): Change {
  requireLoadable(database);
  const unused = unusedNamesOf(database);
  const count = countOfNames(unused);
  if (count === 0) throw new InputError('Every entry of this database is in use.');
  const editors = SECTIONS.flatMap((section) =>
    Array.from(
      unused[section],
      (name): JsonEditor =>
        (json) =>
          removeValue(json, [section, name]),
    ),
  );
  const title = `Remove ${countOf(count, 'unused entry', 'unused entries')}`;
  return editChange(title, database.file, inSequence(editableJsonOf(database.file), editors));
}
