import { InputError } from '../../../input-error.ts';
import { editChange, type Change } from '../../../pack/change.ts';
import { editableJsonOf } from '../../../pack/outline-actions.ts';
import { inSequence, removeValue, type JsonEditor } from '../../../text/json/edit.ts';
import { countOf } from '../../../text/words.ts';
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
