import { Box, Earth, FileUp, ScanSearch } from 'lucide-react';
import { memo, useCallback, useDeferredValue, type ReactNode } from 'react';
import { attempt } from '#shared/basics/input-error.ts';
import { FORMAT_ID } from '#shared/formats/ambientsounds/names.ts';
import type { InspectionAnswer } from '#shared/formats/ambientsounds/scan/inspection.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { queryFormat, useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Divider, Pane, Split } from '#renderer/ui/split.tsx';
import findingStyles from './findings.module.css';
import { Findings } from './findings.tsx';
import { Legend, Scrubber } from './replay.tsx';
import styles from './scene.module.css';
import { presentScene, useFollowedScene } from './shown-scene.ts';
import { Toolbar, useSceneItems } from './toolbar.tsx';
import { Viewport } from './viewport.tsx';

const OTHER_FORMAT =
  'The air-pocket scan belongs to AmbientSounds 5 and 6. This pack still gets its other readings from the scene.';

/** Asks the engine right after the listener moves, without waiting for it to confirm the move. */
function watchSceneAndPack(onChange: () => void): () => void {
  const stops = [useScenario.subscribe(onChange), watchPack(onChange)];
  return () => stops.forEach((stop) => stop());
}

function useInspection(): InspectionAnswer {
  const isScanned = useAnalysis(({ formats }) => formats.some(({ id }) => id === FORMAT_ID));
  const ask = useCallback(
    async (): Promise<InspectionAnswer | undefined> =>
      isScanned ? queryFormat(FORMAT_ID, 'scan', null) : { failure: OTHER_FORMAT },
    [isScanned],
  );
  return useEngineAnswer(ask, watchSceneAndPack) ?? {};
}

function warningOf({ inspection }: InspectionAnswer): string | undefined {
  if (inspection?.isDead) return 'A feature has bounds but no groups. In the game that stops the scan permanently.';
  if (inspection?.report.cutShort)
    return 'engine.json asks for a larger scan than the studio runs, so it is cut short.';
  return inspection?.report.cells === 1 ? 'The listener’s eyes are inside a block, so the scan ends there.' : undefined;
}

// A step of the listener draws the picture at once, and these need not hold it up.
const [SteadyToolbar, SteadyFindings] = [memo(Toolbar), memo(Findings)];
const [SteadyScrubber, SteadyLegend] = [memo(Scrubber), memo(Legend)];

function Workbench({ scene }: { scene: Scene }): ReactNode {
  const answer = useInspection();
  const { inspection, failure } = answer;
  const warning = warningOf(answer);
  // Deferred, so that the picture is drawn before the panels around it.
  const tabled = useDeferredValue(inspection);
  return (
    <div className={styles.column}>
      <SteadyToolbar palette={scene.terrain.blocks} />
      <Split id="scene" orientation="horizontal">
        <Pane id="picture" minSize={180}>
          <div className={styles.column}>
            <Viewport scene={scene} scanning={inspection?.scanning} />
            {warning && (
              <Banner severity="warning" className={styles.warning}>
                {warning}
              </Banner>
            )}
            {tabled && <SteadyScrubber inspection={tabled} />}
            {tabled && <SteadyLegend inspection={tabled} />}
          </div>
        </Pane>
        <Divider label="Resize the scan’s findings" />
        <Pane id="findings" defaultSize={252} minSize={230} groupResizeBehavior="preserve-pixel-size">
          <div className={findingStyles.findings}>
            {tabled && <SteadyFindings inspection={tabled} />}
            {failure && (
              <EmptyState icon={ScanSearch} title="No scan to show">
                {failure}
              </EmptyState>
            )}
          </div>
        </Pane>
      </Split>
    </div>
  );
}

export function SceneView(): ReactNode {
  useFollowedScene();
  const hasPlace = useScenario(({ scenario }) => scenario.place !== undefined);
  const sceneItems = useSceneItems();
  const scene = attempt(presentScene);
  if (scene && !(scene instanceof Error)) return <Workbench scene={scene} />;
  if (hasPlace && !scene) return <EmptyState icon={Box} title="Reading the blocks around you…" />;
  const choices = (
    <div className={styles.starts}>
      {sceneItems.map(({ title, run }, index) => (
        <Button key={title} look={index === 0 ? 'primary' : 'plain'} onClick={run}>
          {title}
        </Button>
      ))}
      <Button look="quiet" icon={FileUp} onClick={() => runCommand('import-build')}>
        Import a build…
      </Button>
      <Button look="quiet" icon={Earth} onClick={() => runCommand('open-world')}>
        Open a world…
      </Button>
    </div>
  );
  return (
    <EmptyState icon={Box} title={scene ? 'This scene cannot be shown' : 'Stand in a scene'} actions={choices}>
      {scene?.message ?? 'See which blocks the mod scans around you, and hear the result. Choose a place.'}
    </EmptyState>
  );
}
