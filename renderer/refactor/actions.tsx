import { Pencil, Waypoints } from 'lucide-react';
import type { SymbolReport } from '#shared/ipc/refactor.ts';
import { nounOf, type Place } from '#shared/refactor/mentions.ts';
import { countOf } from '#shared/text/words.ts';
import { isReadOnly } from '../documents/store.ts';
import { NameDialog } from '../explorer/name-dialog.tsx';
import type { TreeMenuItem } from '../explorer/tree-rows.ts';
import { openHit, showUses } from '../search/search-store.ts';
import { invoke } from '../session/bridge.ts';
import { onCommands } from '../session/commands.ts';
import { closeDialog, showDialog } from '../ui/dialog.tsx';
import { attempt, notify } from '../ui/notices.ts';
import { highlightedNode, presentPlace } from './place.ts';
import { applyRename } from './respell.ts';

async function reportAt(place: Place | undefined): Promise<SymbolReport | undefined> {
  const symbol = place && (await invoke('symbol:at', place));
  if (symbol) return invoke('symbol:report', symbol);
  notify({ severity: 'info', message: 'Go to a name first: of a region, a condition or a sound event, say.' });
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
  const hint = references.length === 0 ? 'Nothing uses it.' : `Its ${countOf(references.length, 'use')} will follow.`;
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
  run: () => attempt(findUses(place)),
});

export function refactorMenu(place: Place): TreeMenuItem[] {
  const renaming = { title: 'Rename everywhere…', icon: Pencil, run: () => attempt(rename(place)) };
  return isReadOnly(place) ? [findUsesItem(place)] : [findUsesItem(place), renaming];
}

onCommands({ 'go-to-definition': goToDefinition, 'find-uses': findUses, rename: renameHere });
