import { FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileTab } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { destinationOfTab, destinationsIn } from './destination.ts';
import { startImport } from './import-dialog.tsx';

/** Shown while the tab has something that takes audio. */
export function ImportButton({ tab }: { tab: FileTab }): ReactNode {
  const outlines = useAnalysis((analysis) => analysis.outlines);
  const destination = destinationOfTab(destinationsIn(outlines), tab);
  return (
    destination && (
      <Button look="quiet" icon={FilePlus} onClick={() => startImport([], destination)}>
        Import audio…
      </Button>
    )
  );
}
