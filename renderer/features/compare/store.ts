import { create } from 'zustand';
import type { Baseline } from '#shared/ipc/compare.ts';
import type { InputOf } from '#shared/ipc/index.ts';
import type { Session } from '#shared/ipc/workspace.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { useHistory } from '#renderer/state/documents/history.ts';
import { setRunning, setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { storedForPack, storeForPack } from '#renderer/state/session/pack-memory.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

export type Side = 'before' | 'after';

interface Choices {
  /** Undefined until the author chooses. */
  readonly chosen?: Baseline | undefined;
  readonly otherName?: string | undefined;
  readonly hasExport?: boolean;
  /** Goes up whenever the other pack may be a new one, even of the same name. */
  readonly otherCount: number;
  /** The switch shows beside what is playing once the author has compared. */
  readonly isInUse: boolean;
}

const TOPIC = 'compared with';

export const useChoices = create<Choices>(() => ({ isInUse: false, otherCount: 0 }));

const hasBases = (): boolean => (useSession.getState().workspace?.bases.length ?? 0) > 0;

/** A patch is first compared with what it patches. */
export const baselineOf = ({ chosen }: Choices): Baseline => chosen ?? (hasBases() ? 'bases' : 'saved');

export function titleOf(baseline: Baseline, otherName: string | undefined): string {
  if (baseline === 'other') return otherName ?? 'Another pack';
  return baseline === 'saved' ? 'The last save' : hasBases() ? 'The mod alone' : 'No pack';
}

export const useSide = (): Side => useScenario(({ baseline }) => (baseline ? 'before' : 'after'));

export function hearSide(side: Side): void {
  useChoices.setState({ isInUse: true });
  useScenario.setState({ baseline: side === 'before' ? baselineOf(useChoices.getState()) : undefined });
}

export const switchSides = (): void => hearSide(useScenario.getState().baseline ? 'after' : 'before');

export function chooseBaseline(chosen: Baseline): void {
  useChoices.setState({ chosen });
  storeForPack(TOPIC, chosen);
  if (useScenario.getState().baseline) hearSide('before');
}

/** After the main process has taken another pack. */
export async function compareWithOther(): Promise<void> {
  await recallOther();
  chooseBaseline('other');
}

export async function chooseOther(kind: InputOf<'compare:choose'>['kind']): Promise<void> {
  if (await invoke('compare:choose', { kind })) await compareWithOther();
}

/** Goes there, plays, and shows the before and after switch. */
export function hearAt(scenario: Scenario): void {
  useChoices.setState({ isInUse: true });
  setScenario(scenario);
  setRunning(true);
}

export async function recallOther(): Promise<void> {
  const { name: otherName, hasExport } = await invoke('compare:other');
  useChoices.setState(({ otherCount }) => ({ otherName, hasExport, otherCount: otherCount + 1 }));
}

export function recallChoices(session: Session | undefined): void {
  const chosen = storedForPack<Baseline>(TOPIC);
  useChoices.setState({ chosen, isInUse: false, otherCount: 0 }, true);
  if (session && chosen === 'other') reportFailure(recallOther());
}

/** An edit switches back to "after", since it could not be heard in "before". */
export function returnToAfterOnEdit(): void {
  useHistory.subscribe(() => useScenario.getState().baseline && hearSide('after'));
}
