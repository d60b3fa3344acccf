import { Check, Minus, Shuffle, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { FORMAT_ID } from '#shared/formats/esf/names.ts';
import type { EntityReport } from '#shared/formats/esf/queries.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import type { Reading } from '#shared/world/reading.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { pin, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useSensing } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { Picker } from '#renderer/ui/picker.tsx';
import { ReadingGroups } from '#renderer/views/readings/readings.tsx';
import { Section } from '#renderer/views/readings/section.tsx';
import { Share } from '#renderer/views/sound-events/share.tsx';
import { DrawButton, drawName, previewEvent } from './draw-button.tsx';
import styles from './entity-panel.module.css';
import { noteOn } from './note.ts';

const MAX_LISTED_DRAWS = 40;
/** The sliders above already set these. */
const SLIDER_READINGS = ['biome', 'dimension', 'y', 'light', 'dayTime', 'weather'];
const UUID_PATH = [FORMAT_ID, 'uuid'];
const CROWDS = [
  { value: 'all', label: 'All mobs' },
  { value: 'one', label: 'One mob' },
];

/** A slider's reading is listed only while it differs from the slider, and then under a name of its own. */
function besideSliders(reading: Reading): Reading | [] {
  if (!SLIDER_READINGS.includes(reading.key)) return reading;
  return reading.source === 'world' ? [] : { ...reading, label: `Mob’s ${reading.label.toLowerCase()}` };
}

/** The rules that were tried, up to the one that matches. */
function Trail({ report }: { report: EntityReport }): ReactNode {
  const { rules, match = Infinity, rulesAddress } = report;
  const note = noteOn(report);
  return (
    <ol aria-label="Rules tried" className={styles.trail}>
      {rules
        .filter(({ number }) => number <= match)
        .map(({ number, summary }) => (
          <li key={number} aria-current={number === match || undefined}>
            {number === match ? <Check /> : <X />}
            <button type="button" onClick={() => rulesAddress && openFile(rulesAddress, [number])}>
              <strong>Rule {number}:</strong> {summary.replace(/^Not used: /, '')}
            </button>
          </li>
        ))}
      {note && (
        <li>
          <Minus />
          {note}
        </li>
      )}
    </ol>
  );
}

/** A mob keeps its variant, so the odds for one mob differ from those across many. */
function Odds({ report: { draws } }: { report: EntityReport }): ReactNode {
  const isOne = useScenario(({ scenario }) => Boolean((scenario[FORMAT_ID] as { uuid?: unknown } | undefined)?.uuid));
  const pickMob = (): void => pin(UUID_PATH, crypto.randomUUID());
  return (
    <>
      <div className={styles.line}>
        <h3>Odds for</h3>
        {isOne && <IconButton icon={Shuffle} label="Another mob" onClick={pickMob} />}
        <Segmented
          label="Odds for"
          options={CROWDS}
          value={isOne ? 'one' : 'all'}
          onChange={(crowd) => (crowd === 'one' ? pickMob() : pin(UUID_PATH, undefined))}
        />
      </div>
      <ul aria-label="Odds" className={styles.odds}>
        {draws.slice(0, MAX_LISTED_DRAWS).map((draw, index) => (
          <li key={index}>
            <span title={draw.cue?.plays.file}>
              {drawName(draw)} {draw.cue && draw.cue.pitch !== 1 && <small>pitch {draw.cue.pitch}</small>}
            </span>
            <Share share={draw.probability} />
          </li>
        ))}
        {draws.length > MAX_LISTED_DRAWS && <li>{draws.length - MAX_LISTED_DRAWS} more</li>}
      </ul>
    </>
  );
}

function Entity({ report }: { report: EntityReport }): ReactNode {
  const readings = useSensing((sensing) => sensing.readings[FORMAT_ID]) ?? [];
  if (report.events.length === 0) {
    const start = <Button onClick={() => runCommand('voice-a-mob')}>Give a mob its own voice…</Button>;
    return <EmptyState title="No sound has variants yet" actions={start} />;
  }
  const options = report.events.map(withoutMinecraft);
  return (
    <div className={styles.panel}>
      <div className={styles.line}>
        <Picker
          label="Sound event"
          options={options}
          value={withoutMinecraft(report.event)}
          onPick={(event) => previewEvent(withNamespace(event))}
        />
      </div>
      <ReadingGroups readings={readings.flatMap(besideSliders)} />
      <Trail report={report} />
      <Odds report={report} />
      <div className={styles.line}>
        <DrawButton key={report.event} report={report} />
      </div>
    </div>
  );
}

/** The mob that makes the sound: what the rules ask of it, which of them matches, and what is heard. */
export function EntityPanel(): ReactNode {
  const report = useFormatQuery(FORMAT_ID, 'entity', {});
  return (
    <Section title="Entity" isOpenAtFirst>
      {report && <Entity report={report} />}
    </Section>
  );
}
