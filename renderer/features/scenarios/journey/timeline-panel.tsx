import { BookmarkPlus, Diamond, Ellipsis, Pause, Play, Trash2 } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { timelineSecondsOf, type Timeline } from '#shared/tools/scenarios/lanes.ts';
import { keyframesOf, scenarioAt } from '#shared/world/journey.ts';
import { patchBetween } from '#shared/world/merge-patch.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { EXAMPLE_JOURNEYS } from './examples.ts';
import { openJourney, removeKeyframe, scrubTo, useJourney } from './journey-store.ts';
import { DRAWN_STATES, LaneRow } from './lane-row.tsx';
import { Ruler } from './ruler.tsx';
import styles from './timeline.module.css';

const EXAMPLES = Object.entries(EXAMPLE_JOURNEYS).map(([title, journey]) => ({
  title,
  run: () => openJourney(journey, title),
}));

function useTimeline(scenario: Scenario): { timeline?: Timeline; failure?: string } {
  const revision = useAnalysis((analysis) => analysis.revision);
  const [outcome, setOutcome] = useState<{ timeline?: Timeline; failure?: string }>({});
  useEffect(() => {
    invoke('journey:timeline', { scenario }).then(
      (timeline) => timeline && setOutcome({ timeline }),
      (error: unknown) => setOutcome({ failure: messageOf(error) }),
    );
  }, [scenario, revision]);
  return outcome;
}

function Toolbar({ journey }: { journey: Scenario }): ReactNode {
  const { playheadSeconds, isPlaying } = useJourney();
  const isOnKeyframe = keyframesOf(journey).some(({ atSeconds }) => atSeconds === playheadSeconds);
  const differs = useScenario(
    ({ scenario }) =>
      !isPlaying && Object.keys(patchBetween(scenarioAt(journey, playheadSeconds), scenario)).length > 0,
  );
  return (
    <div className={styles.toolbar}>
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause the journey' : 'Play the journey'}
        onClick={() => runCommand('toggle-journey')}
      />
      <NumberInput aria-label="Seconds into the journey" value={Math.floor(playheadSeconds)} onCommit={scrubTo} />
      <span>s</span>
      <Button look={differs ? 'primary' : 'plain'} icon={Diamond} onClick={() => runCommand('set-keyframe')}>
        {isOnKeyframe ? 'Update keyframe' : 'Set keyframe'}
      </Button>
      <IconButton
        icon={Trash2}
        label="Remove this keyframe"
        disabled={!isOnKeyframe}
        onClick={() => removeKeyframe(playheadSeconds)}
      />
      <p className={styles.legend}>
        {DRAWN_STATES.map((state) => (
          <span key={state} className={styles[state]}>
            {state}
          </span>
        ))}
      </p>
      <IconButton icon={BookmarkPlus} label="Save the journey" onClick={() => runCommand('save-journey')} />
      <Menu items={[{ title: 'Start a new journey', run: () => openJourney(undefined) }, ...EXAMPLES]}>
        <Button look="quiet" icon={Ellipsis} aria-label="Other journeys" />
      </Menu>
    </div>
  );
}

function JourneyView({ journey }: { journey: Scenario }): ReactNode {
  const { playheadSeconds, name } = useJourney();
  const { timeline, failure } = useTimeline(journey);
  const [heldSpanSeconds, setHeldSpanSeconds] = useState<number>();
  // There is always room to the right of the playhead, for the next keyframe.
  const spanSeconds = heldSpanSeconds ?? Math.max(timelineSecondsOf(journey), playheadSeconds, 45) + 5;
  const scale = { spanSeconds, playheadSeconds };
  return (
    <div className={styles.panel} style={{ '--playhead': playheadSeconds / spanSeconds } as CSSProperties}>
      <Toolbar journey={journey} />
      {failure && <Banner severity="error">{failure}</Banner>}
      <div className={styles.scroller} tabIndex={0} role="group" aria-label="Lanes">
        <div className={styles.sheet}>
          <div className={styles.head}>
            <span className={styles.name}>
              <span>{name}</span>
            </span>
            <Ruler
              keyframes={keyframesOf(journey)}
              {...scale}
              onDrag={(isDragging) => setHeldSpanSeconds(isDragging ? spanSeconds : undefined)}
            />
          </div>
          <ul>
            {timeline?.lanes.map((lane) => (
              <LaneRow key={lane.track} lane={lane} timeline={timeline} {...scale} />
            ))}
          </ul>
          {timeline?.lanes.length === 0 && <p className={styles.note}>Nothing plays on this journey.</p>}
        </div>
      </div>
    </div>
  );
}

export function TimelinePanel(): ReactNode {
  const journey = useJourney((state) => state.journey);
  if (journey) return <JourneyView journey={journey} />;
  const actions = (
    <>
      <Button look="primary" icon={Diamond} onClick={() => runCommand('set-keyframe')}>
        Start from here
      </Button>
      {EXAMPLES.map(({ title, run }) => (
        <Button key={title} onClick={run}>
          {title}
        </Button>
      ))}
    </>
  );
  return (
    <EmptyState title="Hear the pack change over time" actions={actions}>
      Move the playhead, move the sliders, set a keyframe.
    </EmptyState>
  );
}
