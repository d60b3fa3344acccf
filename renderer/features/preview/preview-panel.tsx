import { BookmarkPlus, ClipboardPaste, RotateCcw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis, useSensing } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useMeets } from '#renderer/state/session/needs.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { Guard } from '#renderer/ui/guard.tsx';
import { Divider, Pane, Split } from '#renderer/ui/split.tsx';
import { Readings } from '#renderer/views/readings/readings.tsx';
import { FormatViewsContext } from '#renderer/views/format-views.ts';
import { SceneNote } from '../scene/index.ts';
import { Assumptions, PlaceNote } from '../world/index.ts';
import { Playing } from './playing.tsx';
import { PresetGrid } from './preset-grid.tsx';
import styles from './preview-panel.module.css';
import { WorldControls } from './world-controls.tsx';

function ScenarioPane(): ReactNode {
  const formats = useAnalysis((analysis) => analysis.formats);
  const formatViews = use(FormatViewsContext);
  const hasScene = useScenario(({ scenario }) => scenario.scene !== undefined);
  const hasPlace = useScenario(({ scenario }) => scenario.place !== undefined);
  const readsGameText = useMeets('game-text');
  const trouble = useSensing((sensing) => sensing.trouble);
  return (
    <section aria-label="Scenario" className={styles.pane}>
      <header className={styles.bar}>
        <h2>Scenario</h2>
        {readsGameText && (
          <IconButton
            icon={ClipboardPaste}
            label="Take it from the game"
            onClick={() => runCommand('scenario-from-game')}
          />
        )}
        <IconButton icon={BookmarkPlus} label="Save the scenario" onClick={() => runCommand('save-scenario')} />
        <IconButton icon={RotateCcw} label="Reset the scenario" onClick={() => runCommand('reset-scenario')} />
      </header>
      {trouble && <Banner severity="error">{trouble} The last good scenario plays on.</Banner>}
      <div className={styles.scroller}>
        {hasPlace ? <PlaceNote /> : hasScene ? <SceneNote /> : <PresetGrid />}
        <WorldControls hasScene={hasScene || hasPlace} hasPlace={hasPlace} />
        {hasPlace && <Assumptions />}
        {formats
          .filter(({ id }) => !formatViews.some((views) => views.formatId === id && views.showsReadings))
          .map((format) => (
            <Readings key={format.id} format={format} />
          ))}
        {formatViews.map(
          ({ formatId, scenarioPanel: FormatPanel }) =>
            FormatPanel &&
            formats.some(({ id }) => id === formatId) && (
              <Guard key={formatId}>
                <FormatPanel />
              </Guard>
            ),
        )}
      </div>
    </section>
  );
}

/** The right-hand column: where the listener is, and what they hear there. */
export function PreviewPanel(): ReactNode {
  const formatViews = use(FormatViewsContext);
  const hasFormatPanel = useAnalysis(({ formats }) =>
    formatViews.some(({ formatId, scenarioPanel }) => scenarioPanel && formats.some(({ id }) => id === formatId)),
  );
  // A format's own controls need more of the column, so that division is remembered apart.
  const splitId = hasFormatPanel ? 'preview-with-format-panel' : 'preview';
  return (
    <Split key={splitId} id={splitId} orientation="vertical">
      <Pane id="scenario" minSize={120}>
        <ScenarioPane />
      </Pane>
      <Divider label="Resize the list of what is playing" />
      <Pane id="playing" minSize={140} defaultSize={hasFormatPanel ? '28%' : '44%'}>
        <Playing />
      </Pane>
    </Split>
  );
}
