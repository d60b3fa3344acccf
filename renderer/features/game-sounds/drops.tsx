import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { matcherOf } from '#shared/tools/game-sounds/matching.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import type { Landing } from '../audio/index.ts';
import { giveTakes } from './actions.tsx';
import { MatchDialog, type Proposal } from './match-dialog.tsx';
import type { Row } from './rows.ts';
import { select } from './store.ts';

function proposalsFor(files: readonly File[], rows: readonly Row[]): Proposal[] {
  const match = matcherOf(rows);
  return files.map((file) => {
    const path = file.webkitRelativePath || file.name;
    return { ...match(path), file, path };
  });
}

export function proposeMatches(files: readonly File[], rows: readonly Row[]): void {
  if (files.length === 0) throw new InputError('There is no audio in that folder.');
  showDialog(<MatchDialog proposed={proposalsFor(files, rows)} rows={rows} />);
}

/** Files that are named after different events were not meant for the row that they happened to land on. */
function replaceOrPropose(files: File[], targets: readonly Row[], rows: readonly Row[]): void {
  const named = files.length > 1 ? proposalsFor(files, rows).flatMap(({ events }) => events[0] ?? []) : [];
  const isForOthers =
    new Set(named).size > 1 ||
    (files[0]?.webkitRelativePath && named.some((id) => !targets.some((row) => row.id === id)));
  if (files.length === 0 || isForOthers) return proposeMatches(files, rows);
  select(targets.map(({ id }) => id));
  reportFailure(giveTakes('replace', [{ rows: targets, files }]));
}

/** A row, the whole selection if the row is part of it, or else the table of matches. */
export function landingIn(browser: Element, target: Element, rows: readonly Row[], selection: readonly Row[]): Landing {
  const element = target.closest<HTMLElement>('[data-event], [data-takes-drops]');
  if (!element)
    return {
      element: browser,
      hint: 'Match the files to sounds by their names',
      take: (files) => proposeMatches(files, rows),
    };
  const row = rows.find(({ id }) => id === element.dataset.event);
  const targets = row && !selection.includes(row) ? [row] : selection;
  const hint = `Replace ${targets.length === 1 ? targets[0]?.title : countOf(targets.length, 'selected sound')}`;
  return { element, hint, take: (files) => replaceOrPropose(files, targets, rows) };
}
