import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { focusDock, showDock } from '../navigation/layout.ts';
import { itemsIn } from '../navigation/outline-items.ts';
import { shownPlaceIn, standsFor } from '../navigation/shown-node.ts';
import { activeTabOf, useTabs } from '../navigation/tabs.ts';
import { useAnalysis } from '../session/analysis.ts';
import type { Hooks } from '../session/hooks.ts';

/** The sound that the Why panel is about. */
export const useSubject = create<{ readonly sound?: SoundAddress | undefined }>(() => ({}));

/** `areOn` is undefined until the author first asks why, which is when the marks start to make sense. */
const useMarksSetting = create(persist((): { readonly areOn?: boolean } => ({}), { name: 'live-marks', version: 1 }));

export const useAreMarksOn = (): boolean => useMarksSetting(({ areOn }) => areOn === true);
export const introduceMarks = (): void => void useMarksSetting.setState(({ areOn = true }) => ({ areOn }));

export function askWhy({ formatId, soundId }: SoundAddress): void {
  useSubject.setState({ sound: { formatId, soundId } });
  showDock('why');
}

/** The open tab showed no sound. One that was just added, or opened at the start, reaches the outline later. */
let isAwaitingOutline = false;

function takeSubjectFromTab(): void {
  const place = shownPlaceIn(useTabs.getState());
  const shown = itemsIn(useAnalysis.getState().outlines).flatMap(({ formatId, item }) =>
    item.soundId !== undefined && standsFor(item, place) ? { formatId, soundId: item.soundId } : [],
  );
  isAwaitingOutline = shown.length === 0;
  // Several sounds can come from one definition, and the one that was asked about stays.
  const { sound } = useSubject.getState();
  if (shown[0] && !shown.some(({ soundId }) => soundId === sound?.soundId)) useSubject.setState({ sound: shown[0] });
}

export const subjectHooks: Hooks = {
  commands: {
    'show-why': () => focusDock('why'),
    'toggle-live-marks': () => useMarksSetting.setState(({ areOn }) => ({ areOn: !areOn })),
  },
  onSession: () => useSubject.setState({ sound: undefined }),
  start() {
    // Opening a sound makes it the subject. Following a reason's link to some other place does not.
    useTabs.subscribe((tabs, before) => {
      const tab = activeTabOf(tabs);
      if (tab === activeTabOf(before)) return;
      isAwaitingOutline = false;
      if (tab?.kind === 'file' && !tab.reveal) takeSubjectFromTab();
    });
    useAnalysis.subscribe(({ outlines }, before) => {
      if (isAwaitingOutline && outlines !== before.outlines) takeSubjectFromTab();
    });
  },
};
