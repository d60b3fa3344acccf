import { countOf } from '#shared/basics/words.ts';
import type { Change } from '#shared/pack/change.ts';
import type { Token } from '#shared/tools/refactor/rename-at.ts';
import { invoke } from '../session/bridge.ts';
import { applyChange, offerUndo } from './editing.ts';

export async function applyRename(change: Change, newName: string): Promise<void> {
  await applyChange(change);
  offerUndo(`Renamed to ${newName} in ${countOf(new Set(change.files.map(({ path }) => path)).size, 'file')}.`);
}

/** Changes a key or a text in a form. If it defines a name, the uses follow. If not, `editAlone` is called. */
export async function respell(token: Token, newName: string, editAlone: () => void): Promise<void> {
  const change = await invoke('symbol:respell', { token, newName });
  if (change) await applyRename(change, newName);
  else editAlone();
}
