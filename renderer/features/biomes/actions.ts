import type { BiomeRequest } from '#shared/tools/biomes/assign.ts';
import { outdoorsIn } from '#shared/tools/biomes/outdoors.ts';
import { biomeIdsIn } from '#shared/tools/biomes/pasted-ids.ts';
import type { BiomeRow } from '#shared/tools/biomes/row.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { useHistory } from '#renderer/state/documents/history.ts';
import { usePastedBiomes } from './pasted-biomes.ts';
import { setRunning, setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useBiomeView } from './store.ts';

export const pastedIds = (): string[] => biomeIdsIn(usePastedBiomes.getState().text);

export function hear({ world }: BiomeRow, time: number): void {
  setScenario({ ...outdoorsIn(useScenario.getState().scenario), world: { ...world, time } });
  setRunning(true);
}

export async function assign(requests: readonly BiomeRequest[]): Promise<void> {
  const asked = requests.map((request) => ({ ...request, biomeIds: [...request.biomeIds] }));
  const outcome = await invoke('biomes:assign', { requests: asked, extraIds: pastedIds() });
  if (outcome.change.files.length > 0) await applyChange(outcome.change);
  useBiomeView.setState({
    outcome: { ...outcome, step: useHistory.getState().undoable.at(-1) },
    selectedIds: new Set(),
  });
}

export async function setPlace(biomeIds: readonly string[], place: string | undefined): Promise<void> {
  const change = await invoke('biomes:set-place', { biomeIds: [...biomeIds], place });
  if (change.files.length > 0) await applyChange(change);
}
