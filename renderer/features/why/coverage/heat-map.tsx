import { useMemo, type ReactNode } from 'react';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { AXES, axisOf, canCross, cellsOf, type AxisId } from '#shared/tools/coverage/axes.ts';
import { STREAM_LIMIT, type Hearing } from '#shared/tools/coverage/listening.ts';
import type { World } from '#shared/world/world.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useSubject } from '#renderer/state/scenario/why-store.ts';
import { Survey, useSurvey } from '#renderer/state/session/survey.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { Select } from '#renderer/ui/controls.tsx';
import { SoundPicker } from '../sound-picker.tsx';
import { CoverageBar } from './coverage-bar.tsx';
import { useCoverage } from './coverage-store.ts';
import { HeatGrid, type Shade } from './heat-grid.tsx';
import styles from './heat-map.module.css';
import { idOf, playWorld, soundsInWords, useListening } from './listening.ts';
import { OverrideNote } from './override-note.tsx';

const AXIS_IDS = Object.keys(AXES) as AxisId[];
const AXIS_OPTIONS = AXIS_IDS.map((value) => ({ value, label: AXES[value].title }));
const MEASURES = [
  { value: 'all', label: 'All sounds' },
  { value: 'one', label: 'One sound' },
];

const askForLinkedBiomes = (): Promise<Pick<World, 'biome' | 'dimension'>[]> => invoke('biomes:linked');

const survey = new Survey<Hearing>();

type Look = Omit<Shade, 'isStale'>;

function lookOfAll(hearing: Hearing, mostSounds: number): Look {
  const { sounds, streams } = hearing;
  if (sounds.length === 0) return { kind: 'silent', heat: 0, text: '', description: 'silent' };
  const look = { heat: sounds.length / mostSounds, text: String(sounds.length) };
  if (streams <= STREAM_LIMIT) return { ...look, kind: 'heard', description: soundsInWords(hearing) };
  const description = `${streams} streams, and the game plays only ${STREAM_LIMIT}: ${soundsInWords(hearing)}`;
  return { ...look, kind: 'piled-up', text: `${sounds.length}!`, description };
}

function lookOfOne({ sounds }: Hearing, { formatId, soundId }: SoundAddress): Look {
  const volume = sounds.find((sound) => sound.formatId === formatId && sound.soundId === soundId)?.volume;
  if (volume === undefined) return { kind: 'silent', heat: 0, text: '', description: 'silent' };
  const text = volume.toFixed(2);
  return { kind: 'heard', heat: Math.min(1, volume), text, description: `volume ${text}` };
}

/** Choosing what the other axis shows swaps the two. */
function chooseAxis(side: 'rows' | 'columns', id: AxisId): void {
  const settings = useCoverage.getState();
  const otherSide = side === 'rows' ? 'columns' : 'rows';
  const other = [settings[otherSide], settings[side], ...AXIS_IDS].find((candidate) => canCross(id, candidate));
  useCoverage.setState({ [side]: id, [otherSide]: other });
}

function Legend({ sound }: { sound: SoundAddress | undefined }): ReactNode {
  return (
    <p className={styles.legend}>
      <i data-kind="silent" /> silent
      <i data-kind="heard" /> {sound ? 'its volume' : 'number of sounds'}
      {!sound && (
        <>
          <i data-kind="piled-up" /> over {STREAM_LIMIT} streams, so the game skips some
        </>
      )}
      <span>Click a cell to hear it</span>
    </p>
  );
}

export function HeatMap(): ReactNode {
  const { rows, columns, showsOneSound } = useCoverage();
  const subject = useSubject((state) => state.sound);
  const linkedBiomes = useEngineAnswer(askForLinkedBiomes, watchPack);
  const [rowAxis, columnAxis] = useMemo(
    () => [axisOf(rows, linkedBiomes ?? []), axisOf(columns, linkedBiomes ?? [])] as const,
    [rows, columns, linkedBiomes],
  );
  const cells = useMemo(() => cellsOf(rowAxis, columnAxis), [rowAxis, columnAxis]);
  const { results, freshIds, ...progress } = useSurvey(survey, useListening(cells));
  const presentIndex = useScenario(({ scenario }) => {
    const world = worldIn(scenario);
    return cells.findIndex((cell) => Object.entries(cell).every(([key, value]) => world[key as keyof World] === value));
  });
  const sound = showsOneSound ? subject : undefined;
  const places = rowAxis.stops.flatMap((row) => columnAxis.stops.map(({ label }) => `${row.label}, ${label}`));
  const ids = cells.map(idOf);
  const mostSounds = Math.max(...ids.map((id) => results.get(id)?.sounds.length ?? 0));
  const shades = ids.map((id, index): Shade => {
    const hearing = results.get(id);
    const waiting: Look = { kind: 'waiting', heat: 0, text: '', description: 'not worked out yet' };
    const look = hearing ? (sound ? lookOfOne(hearing, sound) : lookOfAll(hearing, mostSounds)) : waiting;
    return { ...look, description: `${places[index]}: ${look.description}`, isStale: !freshIds.has(id) };
  });
  return (
    <>
      <CoverageBar survey={survey} progress={progress}>
        <Select label="Rows" value={rows} options={AXIS_OPTIONS} onChange={(id) => chooseAxis('rows', id)} />
        by
        <Select label="Columns" value={columns} options={AXIS_OPTIONS} onChange={(id) => chooseAxis('columns', id)} />
        <Select
          label="Shows"
          value={showsOneSound ? 'one' : 'all'}
          options={MEASURES}
          onChange={(measure) => useCoverage.setState({ showsOneSound: measure === 'one' })}
        />
        {showsOneSound && (
          <SoundPicker
            label="Sound to map"
            sound={subject}
            onPick={(picked) => useSubject.setState({ sound: picked })}
          />
        )}
      </CoverageBar>
      <OverrideNote />
      <HeatGrid
        key={`${rows} ${columns}`}
        rows={rowAxis}
        columns={columnAxis}
        shades={shades}
        presentIndex={presentIndex}
        onPlay={(index) => playWorld(cells[index] ?? {})}
      />
      <Legend sound={sound} />
    </>
  );
}
