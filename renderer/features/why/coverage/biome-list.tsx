import { Trees } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { withoutPins } from '#shared/project/without-pins.ts';
import type { Hearing } from '#shared/tools/coverage/listening.ts';
import { biomeIdsIn, biomeIdsOfFiles } from '#shared/tools/coverage/modded-biomes.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import { setRunning, setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Survey, useSurvey } from '#renderer/state/session/survey.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { Badge, EmptyState } from '#renderer/ui/feedback.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { CoverageBar } from './coverage-bar.tsx';
import { useCoverage } from './coverage-store.ts';
import styles from './coverage.module.css';
import { idOf, soundsInWords, useListening } from './listening.ts';

const NOON_AND_MIDNIGHT_TICKS = [6000, 18_000];
/** A biome that no pack knows. Whatever plays in it plays in any. */
const NOWHERE = 'x:x';
const WORST_FIRST = ['silent', 'generic', 'plays', undefined] as const;
const TONES = { silent: 'error', generic: 'warning', plays: 'accent' } as const;
const DIMENSIONS = [
  { value: OVERWORLD, label: 'Overworld' },
  { value: NETHER, label: 'Nether' },
  { value: END, label: 'End' },
];

interface Finding {
  readonly biome: string;
  readonly status: (typeof WORST_FIRST)[number];
  readonly words: string;
  /** Where there is most to hear. */
  readonly world: Partial<World>;
}

const survey = new Survey<Hearing>();
const worldsIn = (biome: string, dimension: string): Partial<World>[] =>
  NOON_AND_MIDNIGHT_TICKS.map((time) => ({ dimension, biome, time }));

/** On the ground in clear weather. In the cave or the scene that the preview may be in, all biomes sound alike. */
function outdoors(present: Scenario): Scenario {
  const { scene: _scene, ...scenario } = withoutPins(present);
  return { ...scenario, world: {} };
}

function play(world: Partial<World>): void {
  setScenario({ ...outdoors(useScenario.getState().scenario), world });
  setRunning(true);
}

function findingFor(biome: string, dimension: string, results: ReadonlyMap<string, Hearing>): Finding {
  const [[day, night], everywhere] = [biome, NOWHERE].map((id) =>
    worldsIn(id, dimension).map((world) => results.get(idOf(world))),
  ) as [(Hearing | undefined)[], (Hearing | undefined)[]];
  if (!day || !night) return { biome, status: undefined, words: '', world: { biome, dimension } };
  const world = worldsIn(biome, dimension)[day.sounds.length === 0 && night.sounds.length > 0 ? 1 : 0] ?? {};
  const heard = [...day.sounds, ...night.sounds];
  if (heard.length === 0) return { biome, status: 'silent', words: 'Nothing plays by day or by night.', world };
  const generic = new Set(everywhere.flatMap((hearing) => hearing?.sounds.map(({ soundId }) => soundId) ?? []));
  const status = heard.every(({ soundId }) => generic.has(soundId)) ? 'generic' : 'plays';
  return { biome, status, words: `Day: ${soundsInWords(day)}. Night: ${soundsInWords(night)}.`, world };
}

function BiomeRow({ biome, status, words, world }: Finding): ReactNode {
  const hint = status === 'generic' ? `Only what plays in any biome. ${words}` : words;
  return (
    <div role="listitem" className={styles.row}>
      <button type="button" title={hint} onClick={() => play(world)}>
        <span>{status && <Badge tone={TONES[status]}>{status}</Badge>}</span>
        <span>{biome}</span>
        <span className={styles.detail}>{hint}</span>
      </button>
    </div>
  );
}

/** Which of the biomes that were pasted, or that linked mods add, the pack leaves silent. */
export function BiomeList(): ReactNode {
  const pasted = useCoverage((settings) => settings.pastedBiomes);
  const files = useAnalysis((analysis) => analysis.files);
  const linked = useMemo(() => biomeIdsOfFiles(files.map(({ path }) => path)), [files]);
  const biomes = useMemo(() => [...new Set([...biomeIdsIn(pasted), ...linked])], [pasted, linked]);
  const [dimension, setDimension] = useState<string>(OVERWORLD);
  const worlds = useMemo(
    () => [NOWHERE, ...biomes].flatMap((biome) => worldsIn(biome, dimension)),
    [biomes, dimension],
  );
  const { results, ...progress } = useSurvey(survey, useListening(worlds, outdoors));
  const findings = biomes.map((biome) => findingFor(biome, dimension, results));
  const [silent = [], generic = [], ...others] = WORST_FIRST.map((worst) =>
    findings.filter(({ status }) => status === worst),
  );
  return (
    <>
      <CoverageBar survey={survey} progress={progress}>
        <Select
          className={styles.dimension}
          label="Dimension of the biomes"
          value={dimension}
          options={DIMENSIONS}
          onChange={setDimension}
        />
        <p role="status" className={styles.detail}>
          {biomes.length > 0 && `${silent.length} of ${countOf(biomes.length, 'biome')} silent`}
          {generic.length > 0 && `, ${generic.length} with no sound of their own`}
          {linked.length > 0 && ` (${linked.length} from linked jars)`}
        </p>
      </CoverageBar>
      <div className={styles.sideBySide}>
        <textarea
          aria-label="Biome ids"
          placeholder={'Paste biome ids, such as\nbiomesoplenty:bog\nterralith:moonlight_grove'}
          spellCheck={false}
          value={pasted}
          onChange={({ target }) => useCoverage.setState({ pastedBiomes: target.value })}
        />
        {biomes.length === 0 ? (
          <EmptyState
            icon={Trees}
            title="Which modded biomes are silent?"
            actions={<Button onClick={() => runCommand('base-packs')}>Link a jar…</Button>}
          >
            Paste their ids on the left, or link the mod that adds them. Each is heard on the ground, in clear weather.
          </EmptyState>
        ) : (
          <VirtualList
            role="list"
            aria-label="Modded biomes"
            items={[silent, generic, ...others].flat()}
            rowPixels={26}
            keyOf={({ biome }) => biome}
          >
            {(finding) => <BiomeRow {...finding} />}
          </VirtualList>
        )}
      </div>
    </>
  );
}
