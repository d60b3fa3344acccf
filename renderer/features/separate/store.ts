import { create } from 'zustand';
import { isSameData } from '#shared/basics/same-data.ts';
import type { SeparateInput } from '#shared/ipc/separate.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { groupOf } from '#shared/tools/map/levels.ts';
import type { Mark } from '#shared/tools/separate/separate.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { labelOf } from './labels.ts';

export const PANEL_ID = 'separate';

export interface ListedMark extends Mark {
  readonly id: string;
}

export interface Marking {
  readonly sound: SoundAddress | undefined;
  /** The edit is for all sounds of the sound's region or expansion. */
  readonly isWholeGroup: boolean;
  readonly marks: readonly ListedMark[];
  /** What a click on the map marks. */
  readonly picking: 'plays' | 'silent' | undefined;
  readonly savesTests: boolean;
}

export const NO_MARKING: Marking = {
  sound: undefined,
  isWholeGroup: false,
  marks: [],
  picking: undefined,
  savesTests: true,
};

export const useMarking = create<Marking>(() => NO_MARKING);

export const subjectOf = ({ soundId }: SoundAddress, isWholeGroup: boolean): string =>
  (isWholeGroup && groupOf(soundId)) || soundId;

export const inputOf = (sound: SoundAddress, isWholeGroup: boolean, marks: readonly Mark[]): SeparateInput => ({
  formatId: sound.formatId,
  subject: subjectOf(sound, isWholeGroup),
  marks: marks.map(({ label, shouldPlay, scenario }) => ({ label, shouldPlay, scenario })),
});

let lastMarkId = 0;

/** Marking a place again replaces its mark. */
export function addMark(shouldPlay: boolean, { journey: _journey, expect: _expect, ...scenario }: Scenario): void {
  const mark = { id: String(++lastMarkId), label: labelOf(scenario), shouldPlay, scenario };
  useMarking.setState(({ marks }) => ({
    marks: [...marks.filter((other) => !isSameData(other.scenario, scenario)), mark],
  }));
}

export const markHere = (shouldPlay: boolean): void => addMark(shouldPlay, useScenario.getState().scenario);

export const removeMarks = (isRemoved: (mark: ListedMark) => boolean): void =>
  useMarking.setState(({ marks }) => ({ marks: marks.filter((mark) => !isRemoved(mark)) }));

/** The marks stay for another sound of the same region, which mostly plays in the same places. */
export function chooseSound({ formatId, soundId }: SoundAddress): void {
  useMarking.setState(({ sound, marks }) => {
    const isAkin = !sound || subjectOf(sound, true) === subjectOf({ formatId, soundId }, true);
    return { sound: { formatId, soundId }, marks: isAkin ? marks : [] };
  });
}

export function stopHere(sound: SoundAddress): void {
  chooseSound(sound);
  markHere(false);
  showDock(PANEL_ID);
}
