import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { BIOME, DIMENSION } from '#shared/minecraft/game-facts.ts';
import { clockText, minuteOfDay, MINUTES_PER_DAY, parseTime, ticksAtMinute } from '#shared/world/clock.ts';
import { completeWorld, type World } from '#shared/world/world.ts';
import { setWorld, slideWorld, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Slider, Switch } from '#renderer/ui/controls.tsx';
import { Picker } from '#renderer/ui/picker.tsx';
import { NumberInput, TextInput } from '#renderer/ui/text-input.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import styles from './world-controls.module.css';

const TIME_STEP_MINUTES = 15;

interface Scale {
  readonly label: string;
  readonly help: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** What may be typed, where that goes beyond the slider. */
  readonly limits?: readonly [number, number];
}

const SCALES = {
  height: {
    label: 'Height',
    help: 'Blocks above the ground. Below 0 you are underground.',
    min: -64,
    max: 192,
    step: 1,
    limits: [-Infinity, Infinity],
  },
  light: { label: 'Light', help: 'From 0 to 15. It follows the height until you move it.', min: 0, max: 15, step: 1 },
  rain: { label: 'Rain', help: 'The game counts it as raining above 0.2.', min: 0, max: 1, step: 0.05 },
  underwater: {
    label: 'Under water',
    help: 'Blocks of water above your head.',
    min: 0,
    max: 32,
    step: 1,
    limits: [0, Infinity],
  },
  groundY: {
    label: 'Ground level',
    help: 'The y of the ground: 64 by the sea, 200 on a mountain.',
    min: 0,
    max: 256,
    step: 1,
    limits: [-Infinity, Infinity],
  },
} satisfies Partial<Record<keyof World, Scale>>;

function Row(props: { label: string; help: string; extra?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.row}>
      <div className={styles.label}>
        <Tooltip text={props.help}>
          <span>{props.label}</span>
        </Tooltip>
        {props.extra}
      </div>
      {props.children}
    </div>
  );
}

/** Each row follows its own part of the world, so that a moving slider draws no other. */
function useWorld<Key extends keyof World>(key: Key): World[Key] {
  return useScenario(({ scenario }) => completeWorld(scenario.world ?? {})[key]);
}

interface ScaleRowProps {
  readonly name: keyof typeof SCALES;
  readonly isImplied?: boolean;
  readonly extra?: ReactNode;
}

function ScaleRow({ name, isImplied, extra }: ScaleRowProps): ReactNode {
  const value = useWorld(name);
  const { label, help, limits, ...range }: Scale = SCALES[name];
  const [low, high] = limits ?? [range.min, range.max];
  const set = (moved: number): void => setWorld({ [name]: clamp(moved, low, high) });
  return (
    <Row label={label} help={help} extra={extra}>
      <Slider
        label={label}
        value={value}
        onChange={(moved) => slideWorld({ [name]: moved })}
        isImplied={isImplied}
        {...range}
      />
      <NumberInput aria-label={`${label} value`} value={value} step={range.step} onCommit={set} />
    </Row>
  );
}

function LightRow(): ReactNode {
  const followsHeight = useScenario(({ scenario }) => scenario.world?.light === undefined);
  const relink = (
    <IconButton icon={Link2} label="Follow the height again" onClick={() => setWorld({ light: undefined })} />
  );
  return <ScaleRow name="light" isImplied={followsHeight} extra={!followsHeight && relink} />;
}

function TimeRow(): ReactNode {
  const timeTicks = useWorld('time');
  return (
    <Row label="Time" help={`Tick ${timeTicks} of the day. Type a clock time or ticks.`}>
      <Slider
        label="Time"
        className={styles.time}
        value={minuteOfDay(timeTicks)}
        min={0}
        max={MINUTES_PER_DAY - TIME_STEP_MINUTES}
        step={TIME_STEP_MINUTES}
        onChange={(minute) => slideWorld({ time: ticksAtMinute(minute) })}
      />
      <TextInput
        aria-label="Time value"
        value={clockText(timeTicks)}
        accepts={(typed) => parseTime(typed) !== undefined}
        onCommit={(typed) => setWorld({ time: parseTime(typed) })}
      />
    </Row>
  );
}

/** A control that a scene or a save overrules is left out while there is one. */
export function WorldControls({ hasScene, hasPlace }: { hasScene: boolean; hasPlace: boolean }): ReactNode {
  const names = useNames();
  const [biome, dimension, thunder] = [useWorld('biome'), useWorld('dimension'), useWorld('thunder')];
  return (
    <div className={styles.rows}>
      {!hasScene && <ScaleRow name="height" />}
      {!hasScene && <LightRow />}
      <ScaleRow name="rain" />
      <TimeRow />
      {!hasScene && <ScaleRow name="underwater" />}
      {!hasScene && <ScaleRow name="groundY" />}
      {!hasScene && (
        <Row label="Biome" help="Any id can be typed, also one from a mod.">
          <Picker
            label="Biome"
            takesAnyText
            value={biome}
            options={names[BIOME] ?? []}
            onPick={(picked) => setWorld({ biome: picked })}
          />
        </Row>
      )}
      {!hasPlace && (
        <Row label="Dimension" help="Choosing one also chooses a biome that is typical of it.">
          <Picker
            label="Dimension"
            takesAnyText
            value={dimension}
            options={names[DIMENSION] ?? []}
            onPick={(picked) => picked !== dimension && setWorld({ dimension: picked, biome: undefined })}
          />
        </Row>
      )}
      <Row label="Thunder" help="The game has thunder only while it rains, so this brings rain too.">
        <Switch
          label="Thunder"
          value={thunder}
          onChange={(isOn) => setWorld(isOn ? { thunder: true, rain: 1 } : { thunder: false })}
        />
      </Row>
    </div>
  );
}
