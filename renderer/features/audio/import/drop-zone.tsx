import { useEffect, useState, type ReactNode } from 'react';
import { activeTabOf, useTabs } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { destinationOfTab, destinationsIn, idOf, type Destination } from './destination.ts';
import { droppedFiles } from './dropped-files.ts';
import { addArrivals, startImport } from './import-dialog.tsx';
import styles from './import.module.css';
import { claimedLandingAt, type Landing } from './landings.ts';

function landingAt(element: Element, destination?: Destination): Landing {
  const hint = destination ? `Import into ${destination.label}` : 'Import as new sound events';
  return { element, hint, take: (files) => startImport(files, destination) };
}

/**
 * Where a drop goes: a view that claims it, an outline row or its card, the open form, or else the pack as a whole.
 * The import dialog is the only dialog that takes files.
 */
function landingOf({ target, dataTransfer }: DragEvent): Landing | undefined {
  if (!(target instanceof Element) || !dataTransfer?.types.includes('Files')) return undefined;
  const dialog = document.querySelector('[role="dialog"]');
  if (dialog)
    return dialog.querySelector(`.${styles.arrivals}`)
      ? { element: dialog, hint: 'Add to the import', take: addArrivals }
      : undefined;
  const claimed = claimedLandingAt(target);
  if (claimed) return claimed;
  const destinations = destinationsIn(useAnalysis.getState().outlines);
  const row = target.closest<HTMLElement>('[data-node-id], [data-destination]');
  const ofRow =
    row && destinations.find((destination) => idOf(destination) === (row.dataset.nodeId ?? row.dataset.destination));
  if (ofRow) return landingAt(row, ofRow);
  const [editor, tab] = [target.closest('main'), activeTabOf(useTabs.getState())];
  const ofTab = editor && tab?.kind === 'file' && destinationOfTab(destinations, tab);
  return ofTab ? landingAt(editor, ofTab) : landingAt(document.body);
}

/** Lets audio files be dropped anywhere on the window, and shows where they would go. */
export function AudioDropZone(): ReactNode {
  const [landing, setLanding] = useState<Landing>();
  useEffect(() => {
    const listening = new AbortController();
    // Ahead of the code editor, which would paste the file's name.
    const options = { signal: listening.signal, capture: true };
    const claim = (event: DragEvent): Landing | undefined => {
      const found = landingOf(event);
      if (!found) return undefined;
      event.preventDefault();
      event.stopPropagation();
      return found;
    };
    const hover = (event: DragEvent): void => {
      const found = claim(event);
      setLanding((last) => (last?.element === found?.element ? last : found));
    };
    const drop = (event: DragEvent): void => {
      const found = claim(event);
      setLanding(undefined);
      if (found && event.dataTransfer) reportFailure(droppedFiles(event.dataTransfer).then(found.take));
    };
    addEventListener('dragover', hover, options);
    addEventListener('drop', drop, options);
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setLanding(undefined), options);
    return () => listening.abort();
  }, []);
  if (!landing) return null;
  const { left, top, width, height } = landing.element.getBoundingClientRect();
  return (
    <div className={styles.dropMark} style={{ left, top, width, height }}>
      <span role="status">{landing.hint}</span>
    </div>
  );
}
