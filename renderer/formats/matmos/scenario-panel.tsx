import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { someOf } from '#shared/basics/words.ts';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import type { Controls, Moment } from '#shared/formats/matmos/queries/controls.ts';
import { pin, setRunning, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Slider } from '#renderer/ui/controls.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import { PlayButton } from '#renderer/views/forms/blocks/index.ts';
import { Section } from '#renderer/views/readings/section.tsx';
import styles from './scenario-panel.module.css';

const MAX_LISTENERS_NAMED = 4;

function MomentButton({ moment: { label, listeners, trigger } }: { moment: Moment }): ReactNode {
  const setOff = (): void => {
    setRunning(true);
    reportFailure(invoke('engine:trigger', { formatId: FORMAT_ID, event: trigger }));
  };
  return (
    <Tooltip text={`${label}. For ${someOf(listeners, MAX_LISTENERS_NAMED)}.`}>
      <Button icon={Zap} onClick={setOff}>
        <span>{label}</span>
      </Button>
    </Tooltip>
  );
}

function VolumeRow({ name, title, sample }: Controls['expansions'][number]): ReactNode {
  const path = [FORMAT_ID, 'volumes', name];
  const volume = useScenario(({ scenario }) => {
    const { volumes } = (scenario[FORMAT_ID] ?? {}) as { volumes?: Readonly<Record<string, unknown>> };
    return typeof volumes?.[name] === 'number' ? volumes[name] : 1;
  });
  return (
    <li className={styles.volume}>
      <span title={title}>{title}</span>
      <Slider
        label={`Volume of ${title}`}
        min={0}
        max={1}
        step={0.01}
        value={volume}
        onChange={(moved) => pin(path, moved === 1 ? undefined : moved)}
      />
      <output>{Math.round(volume * 100)}%</output>
      {sample && <PlayButton name={`the sample of ${title}`} plays={{ event: sample }} gain={volume} />}
    </li>
  );
}

/** What the readings cannot offer: things that last one tick, and the player's volume sliders. */
export function ScenarioPanel(): ReactNode {
  const { moments = [], expansions = [] } = useFormatQuery(FORMAT_ID, 'controls', null) ?? {};
  return (
    <>
      {moments.length > 0 && (
        <Section title="MAtmos moments" summary={<Badge>{moments.length}</Badge>}>
          <p className={styles.note}>Each lasts one tick. Pin the readings that go with it, such as the held item.</p>
          <div className={styles.moments}>
            {moments.map((moment) => (
              <MomentButton key={moment.label} moment={moment} />
            ))}
          </div>
        </Section>
      )}
      {expansions.length > 0 && (
        <Section title="Expansion volumes">
          <ul className={styles.volumes}>
            {expansions.map((expansion) => (
              <VolumeRow key={expansion.name} {...expansion} />
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
