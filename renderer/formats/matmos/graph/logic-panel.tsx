import { Maximize2, Workflow } from 'lucide-react';
import { lazy, Suspense, useCallback, type ReactNode } from 'react';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import type { GraphNode, GraphRequest } from '#shared/formats/matmos/queries/graph.ts';
import { openFile, openView } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import styles from './graph.module.css';
import { useGraphSelection, type Reach } from './selection.ts';

const GraphCanvas = lazy(() => import('./graph-canvas.tsx'));

const REACHES: readonly { value: Reach; label: string }[] = [
  { value: 'selection', label: 'Selection' },
  { value: 'on', label: 'On now' },
  { value: 'all', label: 'All' },
];

function NoDatabase(): ReactNode {
  return (
    <EmptyState icon={Workflow} title="No MAtmos database">
      Add an expansion in the outline of a MAtmos pack to see how its conditions lead to its sounds.
    </EmptyState>
  );
}

function Graph({ isDocked }: { isDocked: boolean }): ReactNode {
  const { database, focus, reach } = useGraphSelection();
  const request: GraphRequest = { database, focus: reach === 'on' ? undefined : focus, showsAll: reach === 'all' };
  const graph = useFormatQuery(FORMAT_ID, 'graph', request);
  const { path = '', basePack } = graph?.address ?? {};
  const open = useCallback(
    ({ id, kind, name, origin }: GraphNode) => {
      // Sheets and built-in names have no entry to open, but can still be the focus.
      if (origin !== 'written')
        return useGraphSelection.setState({ database: { path, basePack }, focus: id, reach: 'selection' });
      openFile({ path, basePack }, [kind, name]);
    },
    [path, basePack],
  );
  if (!graph) return graph === null && <NoDatabase />;
  const isShowingActive = reach !== 'all' && graph.focus === undefined;
  return (
    <div role="group" aria-label="Logic graph" className={styles.panel}>
      <div className={styles.bar}>
        <Segmented
          label="What the graph shows"
          value={reach}
          options={REACHES}
          onChange={(chosen) => useGraphSelection.setState({ reach: chosen })}
        />
        <span>
          {graph.title}
          {isShowingActive && ': the machines that are on'}
        </span>
        {isDocked && <IconButton icon={Maximize2} label="Open the graph in a tab" onClick={() => openView('logic')} />}
      </div>
      {graph.nodes.length > 0 ? (
        <Suspense>
          <GraphCanvas graph={graph} onOpen={open} />
        </Suspense>
      ) : (
        <EmptyState title={isShowingActive ? 'No machine is on' : 'This database is empty'}>
          {isShowingActive
            ? 'Change the scenario, or pick an entry in the outline.'
            : 'Add a condition in the outline.'}
        </EmptyState>
      )}
    </div>
  );
}

function Logic({ isDocked }: { isDocked: boolean }): ReactNode {
  const hasMatmos = useAnalysis(({ formats }) => formats.some(({ id }) => id === FORMAT_ID));
  return hasMatmos ? <Graph isDocked={isDocked} /> : <NoDatabase />;
}

export const LogicPanel = (): ReactNode => <Logic isDocked />;
export const LogicView = (): ReactNode => <Logic isDocked={false} />;
