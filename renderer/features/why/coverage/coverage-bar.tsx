import { Maximize2, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLayout } from '#renderer/state/navigation/layout.ts';
import { activeTabOf, openView, useTabs } from '#renderer/state/navigation/tabs.ts';
import type { Progress, Survey } from '#renderer/state/session/survey.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { Banner, ProgressBar } from '#renderer/ui/feedback.tsx';
import { useCoverage, type CoverageView } from './coverage-store.ts';
import styles from './coverage.module.css';

const VIEWS: readonly { value: CoverageView; label: string }[] = [
  { value: 'sounds', label: 'Sounds' },
  { value: 'heat-map', label: 'Heat map' },
];

function enlarge(): void {
  openView('coverage');
  useLayout.setState({ isDockOpen: false });
}

interface CoverageBarProps {
  readonly survey: Pick<Survey<unknown>, 'stop' | 'run'>;
  readonly progress: Progress;
  readonly children: ReactNode;
}

/** The choice of view, that view's own controls, and how far its work has got. */
export function CoverageBar({ survey, progress, children }: CoverageBarProps): ReactNode {
  const view = useCoverage((settings) => settings.view);
  const isEnlarged = useTabs((tabs) => {
    const tab = activeTabOf(tabs);
    return tab?.kind === 'view' && tab.viewId === 'coverage';
  });
  return (
    <>
      <div className={styles.bar}>
        <Segmented
          label="Coverage of"
          value={view}
          options={VIEWS}
          onChange={(chosen) => useCoverage.setState({ view: chosen })}
        />
        <div className={styles.controls}>{children}</div>
        {progress.state === 'running' && (
          <div className={styles.progress}>
            <ProgressBar label="Coverage" share={progress.share} />
            <IconButton icon={X} label="Cancel" onClick={() => survey.stop()} />
          </div>
        )}
        {progress.state === 'stopped' && (
          <Button icon={Play} onClick={() => void survey.run()}>
            Continue
          </Button>
        )}
        {!isEnlarged && <IconButton icon={Maximize2} label="Open in a tab" onClick={enlarge} />}
      </div>
      {progress.failure && <Banner severity="error">{progress.failure}</Banner>}
    </>
  );
}
