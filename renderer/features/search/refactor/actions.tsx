import { Pencil, Waypoints } from 'lucide-react';
import { countOf } from '#shared/basics/words.ts';
import type { SymbolReport } from '#shared/ipc/refactor.ts';
import { nounOf, type Place } from '#shared/tools/refactor/mentions.ts';
import { applyRename } from '#renderer/state/documents/respell.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { highlightedNode, presentPlace } from '#renderer/state/navigation/place.ts';
import type { TreeMenuItem } from '#renderer/state/navigation/tree-rows.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { notify, reportFailure } from '#renderer/ui/notices.ts';
import { NameDialog } from '#renderer/views/name-dialog.tsx';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { openHit, showUses } from '../search-store.ts';

async function reportAt(place: Place | undefined): Promise<SymbolReport | undefined> {
  const symbol = place && (await invoke('symbol:at', place));
  if (symbol) return invoke('symbol:report', symbol);
  notify({ severity: 'info', message: 'Select a name first, such as that of a region, a condition or a sound event.' });
  return undefined;
}

async function goToDefinition(place = presentPlace()): Promise<void> {
  const report = await reportAt(place);
  const winner = report?.definitions.at(-1);
  if (winner) openHit(winner);
  else if (report) {
    notify({
      severity: 'info',
      message: `No linked pack defines the ${nounOf(report.symbol)} "${report.symbol.name}".`,
    });
  }
}

async function findUses(place = presentPlace()): Promise<void> {
  const report = await reportAt(place);
  if (report) showUses(report.symbol);
}

async function rename(place = presentPlace()): Promise<void> {
  const report = await reportAt(place);
  if (!report) return;
  const { symbol, ownName, references } = report;
  const submit = async (newName: string): Promise<void> => {
    if (newName === ownName) return closeDialog();
    await applyRename(await invoke('symbol:rename', { symbol, newName }), newName);
    closeDialog();
  };
  const hint =
    references.length === 0 ? 'Nothing uses it.' : `Its ${countOf(references.length, 'use')} will be renamed too.`;
  showDialog(<NameDialog title={`Rename ${nounOf(symbol)}`} initial={ownName} hint={hint} onSubmit={submit} />);
}

/** A row of Files has a Rename of its own, which asks for a path. */
function renameHere(): Promise<void> | void {
  const own = highlightedNode()
    ?.menu()
    .find(({ role }) => role === 'rename');
  return own ? own.run() : rename();
}

export const findUsesItem = (place: Place): TreeMenuItem => ({
  title: 'Find uses',
  icon: Waypoints,
  run: () => reportFailure(findUses(place)),
});

export function refactorMenu(place: Place): TreeMenuItem[] {
  const renaming = { title: 'Rename everywhere…', icon: Pencil, run: () => reportFailure(rename(place)) };
  return isReadOnly(place) ? [findUsesItem(place)] : [findUsesItem(place), renaming];
}

export const REFACTOR_COMMANDS: Actions = {
  'go-to-definition': goToDefinition,
  'find-uses': findUses,
  rename: renameHere,
};
