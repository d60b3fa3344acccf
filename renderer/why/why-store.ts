import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { SoundAddress } from '#shared/ipc/why.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import { keyOf } from '../documents/store.ts';
import { activeTabOf, useTabs, type FileTab } from '../editor/tabs.ts';
import { useAnalysis } from '../session/analysis.ts';
import { onCommands } from '../session/commands.ts';
import { onSession } from '../session/session.ts';
import { showDock } from '../shell/layout.ts';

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

function soundIdsShownBy(tab: FileTab, items: readonly OutlineItem<ActionOffer>[]): string[] {
  return items.flatMap(({ soundId, target, children = [] }) => {
    const isShown = target && keyOf(target) === tab.key && String(target.jsonPath ?? []) === String(tab.jsonPath);
    return isShown && soundId !== undefined ? soundId : soundIdsShownBy(tab, children);
  });
}

/** An open tab that showed no sound. One that was just added, or opened at the start, reaches the outline later. */
let awaitedTab: FileTab | undefined;

function takeSubjectFrom(tab: FileTab): void {
  const shown = Object.entries(useAnalysis.getState().outlines).flatMap(([formatId, items]) =>
    soundIdsShownBy(tab, items).map((soundId) => ({ formatId, soundId })),
  );
  awaitedTab = shown.length === 0 ? tab : undefined;
  // Several sounds can come from one definition, and the one that was asked about stays.
  const { sound } = useSubject.getState();
  if (shown[0] && !shown.some(({ soundId }) => soundId === sound?.soundId)) useSubject.setState({ sound: shown[0] });
}

// Opening a sound makes it the subject. Following a reason's link to some other place does not.
useTabs.subscribe((tabs, before) => {
  const tab = activeTabOf(tabs);
  if (tab === activeTabOf(before)) return;
  awaitedTab = undefined;
  if (tab?.kind === 'file' && !tab.reveal) takeSubjectFrom(tab);
});

useAnalysis.subscribe(({ outlines }, before) => {
  if (awaitedTab && outlines !== before.outlines) takeSubjectFrom(awaitedTab);
});

onSession(() => useSubject.setState({ sound: undefined }));

onCommands({
  'show-why': () => showDock('why'),
  'toggle-live-marks': () => useMarksSetting.setState(({ areOn }) => ({ areOn: !areOn })),
});
