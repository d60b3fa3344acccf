import { useMemo, type ReactNode } from 'react';
import { grouped } from '#shared/basics/grouped.ts';
import { worldIn } from '#shared/format-kit/coverage/moves.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { AXES, axisOf, canCross, cellsOf, type AxisId } from '#shared/tools/coverage/axes.ts';
import { STREAM_LIMIT, type Hearing } from '#shared/tools/coverage/listening.ts';
import { OUTLIER_LU } from '#shared/audio/measuring/outliers.ts';
import type { PlaceLoudness } from '#shared/tools/loudness/estimate.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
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
import { HeatGrid, type Look, type Shade } from './heat-grid.tsx';
import styles from './heat-map.module.css';
import { askHearings, idOf, playWorld, soundsInWords, useListening, type Asker } from './listening.ts';
import { askLoudness, lookOfLoudness, usualLufsAmong } from './loudness.ts';
import { OverrideNote } from './override-note.tsx';

const AXIS_IDS = Object.keys(AXES) as AxisId[];
const AXIS_OPTIONS = AXIS_IDS.map((value) => ({ value, label: AXES[value].title }));
const MEASURES = [
  { value: 'all', label: 'All sounds' },
  { value: 'one', label: 'One sound' },
  { value: 'loudness', label: 'Loudness' },
];

const askForLinkedBiomes = (): Promise<Pick<World, 'biome' | 'dimension'>[]> => invoke('biomes:linked');

const [hearings, loudnesses] = [new Survey<Hearing>(), new Survey<PlaceLoudness>()];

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

const useHasLevels = (): boolean => useAnalysis(({ formats }) => formats.some(({ hasLevels }) => hasLevels));

function MeasureChoice(): ReactNode {
  const { showsOneSound, showsLoudness } = useCoverage();
  const subject = useSubject((state) => state.sound);
  const hasLevels = useHasLevels();
  const measure = showsLoudness && hasLevels ? 'loudness' : showsOneSound ? 'one' : 'all';
  return (
    <>
      <Select
        label="Shows"
        value={measure}
        options={MEASURES.filter(({ value }) => hasLevels || value !== 'loudness')}
        onChange={(chosen) =>
          useCoverage.setState({ showsOneSound: chosen === 'one', showsLoudness: chosen === 'loudness' })
        }
      />
      {measure === 'one' && (
        <SoundPicker label="Sound to map" sound={subject} onPick={(picked) => useSubject.setState({ sound: picked })} />
      )}
    </>
  );
}

interface MeasuredMapProps<Answer> {
  readonly survey: Survey<Answer>;
  readonly ask: Asker<Answer>;
  /** Given every cell's answer, row by row, and the length of a row. */
  lookIn(answers: readonly (Answer | undefined)[], width: number): (answer: Answer, index: number) => Look;
  /** The legend, after "silent". */
  readonly children: ReactNode;
}

function MeasuredMap<Answer>({ survey, ask, lookIn, children }: MeasuredMapProps<Answer>): ReactNode {
  const { rows, columns } = useCoverage();
  const linkedBiomes = useEngineAnswer(askForLinkedBiomes, watchPack);
  const [rowAxis, columnAxis] = useMemo(
    () => [axisOf(rows, linkedBiomes ?? []), axisOf(columns, linkedBiomes ?? [])] as const,
    [rows, columns, linkedBiomes],
  );
  const cells = useMemo(() => cellsOf(rowAxis, columnAxis), [rowAxis, columnAxis]);
  const { results, freshIds, ...progress } = useSurvey(survey, useListening(cells, ask));
  const presentIndex = useScenario(({ scenario }) => {
    const world = worldIn(scenario);
    return cells.findIndex((cell) => Object.entries(cell).every(([key, value]) => world[key as keyof World] === value));
  });
  const places = rowAxis.stops.flatMap((row) => columnAxis.stops.map(({ label }) => `${row.label}, ${label}`));
  const ids = cells.map(idOf);
  const answers = ids.map((id) => results.get(id));
  const lookOf = lookIn(answers, columnAxis.stops.length);
  const shades = ids.map((id, index): Shade => {
    const answer = answers[index];
    const look: Look = answer
      ? lookOf(answer, index)
      : { kind: 'waiting', heat: 0, text: '', description: 'not worked out yet' };
    return { ...look, description: `${places[index]}: ${look.description}`, isStale: !freshIds.has(id) };
  });
  return (
    <>
      <CoverageBar survey={survey} progress={progress}>
        <Select label="Rows" value={rows} options={AXIS_OPTIONS} onChange={(id) => chooseAxis('rows', id)} />
        by
        <Select label="Columns" value={columns} options={AXIS_OPTIONS} onChange={(id) => chooseAxis('columns', id)} />
        <MeasureChoice />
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
      <p className={styles.legend}>
        <i data-kind="silent" /> silent
        {children}
        <span>Click a cell to hear it</span>
      </p>
    </>
  );
}

function SoundsMap(): ReactNode {
  const showsOneSound = useCoverage((settings) => settings.showsOneSound);
  const sound = useSubject((subject) => (showsOneSound ? subject.sound : undefined));
  const lookIn: MeasuredMapProps<Hearing>['lookIn'] = (answers) => {
    const mostSounds = Math.max(...answers.map((hearing) => hearing?.sounds.length ?? 0));
    return (hearing) => (sound ? lookOfOne(hearing, sound) : lookOfAll(hearing, mostSounds));
  };
  return (
    <MeasuredMap survey={hearings} ask={askHearings} lookIn={lookIn}>
      <i data-kind="heard" /> {sound ? 'its volume' : 'number of sounds'}
      {!sound && (
        <>
          <i data-kind="piled-up" /> over {STREAM_LIMIT} streams, so the game skips some
        </>
      )}
    </MeasuredMap>
  );
}

function LoudnessMap(): ReactNode {
  const { rows, columns } = useCoverage();
  const lookIn: MeasuredMapProps<PlaceLoudness>['lookIn'] = (answers, width) => {
    // A biome is compared with the other biomes, so that a quiet night is no outlier where all nights are quiet.
    const groupOf = (index: number): number =>
      rows === 'biome' ? index % width : columns === 'biome' ? Math.floor(index / width) : 0;
    const groups = grouped(answers.map((answer, index) => [groupOf(index), answer]));
    const usual = new Map(Array.from(groups, ([group, places]) => [group, usualLufsAmong(places)]));
    return (place, index) => lookOfLoudness(place, usual.get(groupOf(index)));
  };
  return (
    <MeasuredMap survey={loudnesses} ask={askLoudness} lookIn={lookIn}>
      <i data-kind="heard" /> estimated LUFS
      <i data-kind="loud" /> {OUTLIER_LU} LU or more above the usual
      <i data-kind="quiet" /> as far below
    </MeasuredMap>
  );
}

export function HeatMap(): ReactNode {
  const showsLoudness = useCoverage((settings) => settings.showsLoudness);
  return useHasLevels() && showsLoudness ? <LoudnessMap /> : <SoundsMap />;
}
