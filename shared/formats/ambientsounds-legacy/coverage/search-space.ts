import { disproofFrom } from '#shared/format-kit/coverage/dead-ends.ts';
import { traitsOf, type Dependency } from '#shared/format-kit/coverage/dependencies.ts';
import { dependenciesIn2, dependenciesIn3, type Follow } from './dependencies.ts';
import { worldIn, worldMove } from '#shared/format-kit/coverage/moves.ts';
import type { HeardSound, Move, SearchSpace, Traits } from '#shared/format-kit/coverage/search-space.ts';
import type { AudioGap, Explanation } from '#shared/format-kit/explanation.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { causeAgainstEvent, gapFrom, knowsNamespaceOf, mayBeGameEventIn } from '#shared/sound-events/audio-gaps.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import { BUILT_IN_EVENTS } from '../game/events.ts';
import type { LegacyModel } from '../model.ts';
import { sectionNameOf, type Game } from '../names.ts';
import type { Readings } from '../readings/section.ts';
import { situationOf } from '../situation.ts';
import type { SettledSound } from '../timeline.ts';
import { explain2 } from '../version-2/explain.ts';
import { loadEngine2 } from '../version-2/load.ts';
import { Playback as Playback2 } from '../version-2/playback.ts';
import { soundingOf } from '../version-2/simulate.ts';
import { explain3 } from '../version-3/explain.ts';
import { loadEngine3 } from '../version-3/load.ts';
import { Playback as Playback3 } from '../version-3/playback.ts';
import { settledSounds } from '../version-3/simulate.ts';
import type { Lead } from './leads.ts';
import { causeAgainst2, leadsFor2 } from './version-2.ts';
import { causeAgainst3, leadsFor3 } from './version-3.ts';

interface Subject {
  readonly id: string;
  readonly events: readonly string[];
  readonly cause: string | undefined;
  readonly traits: Traits;
  leads(now: Readings, world: World): Lead[];
  dependencies(follow: Follow): Dependency[];
}

/** One version of the mod with one engine file. */
interface Rules {
  readonly failure: string | undefined;
  readonly subjects: readonly Subject[];
  settle(readings: Readings): Record<string, SettledSound>;
  explain(readings: Readings): Record<string, Explanation>;
}

const PLAYBACK_KEY = /^(files|full|transition)$|pause|length|fade/i;

const playbackTraitsOf = (value: object): Traits =>
  traitsOf(Object.fromEntries(Object.entries(value).filter(([key]) => PLAYBACK_KEY.test(key))));

function rules2(file: PackFile): Rules {
  const engine = loadEngine2(file);
  return {
    failure: engine.failure,
    subjects: engine.sounds.map((sound) => ({
      id: sound.id,
      events: [sound.event],
      cause: sound.selector && causeAgainst2(engine, sound.selector),
      leads: (now, world) => leadsFor2(engine, sound, now, world),
      traits: playbackTraitsOf(sound.value),
      dependencies: (follow) => dependenciesIn2(engine, sound, follow),
    })),
    settle: (readings) => soundingOf(Playback2.settled(engine, readings)),
    explain: (readings) => explain2(engine, readings),
  };
}

function rules3(file: PackFile, game: Game): Rules {
  const engine = loadEngine3(file, game);
  return {
    failure: engine.failure,
    subjects: engine.regions.flatMap((region) =>
      region.sounds.map((sound): Subject => ({
        id: sound.id,
        events: sound.events,
        cause: causeAgainst3(engine, region, sound),
        leads: (now, world) => leadsFor3(engine, region, sound, now, world),
        traits: playbackTraitsOf({ ...region.value, ...sound.value }),
        dependencies: (follow) => dependenciesIn3(engine, region, sound, follow),
      })),
    ),
    settle: (readings) => (engine.failure === undefined ? settledSounds(Playback3.settled(engine, readings)) : {}),
    explain: (readings) => explain3(engine, readings),
  };
}

const NO_RULES: Rules = { failure: undefined, subjects: [], settle: () => ({}), explain: () => ({}) };

export const FIXED_KEYS: readonly string[] = ['minecraft'];

export class LegacySearchSpace implements SearchSpace {
  readonly section: string;
  readonly fixedKeys = FIXED_KEYS;
  readonly soundIds: readonly string[];
  private readonly rules: Rules = NO_RULES;

  constructor(
    private readonly model: LegacyModel,
    scenario: Scenario,
  ) {
    const { file, version } = model;
    if (file) this.rules = version === '2' ? rules2(file) : rules3(file, this.readingsIn(scenario).minecraft);
    this.section = sectionNameOf(version);
    this.soundIds = [...new Set(this.rules.subjects.map(({ id }) => id))];
  }

  heard(scenario: Scenario): Map<string, HeardSound> {
    const sounds = new Map(Object.entries(this.rules.settle(this.readingsIn(scenario))));
    return new Map(
      this.rules.subjects.flatMap(({ id, events, traits }) => {
        const { heard: volume = 0, pitch } = sounds.get(id) ?? {};
        return volume > 0 ? [[id, { volume, pitch, traits, events: events.slice(0, 1) }]] : [];
      }),
    );
  }

  audioGapOf(soundId: string): AudioGap | undefined {
    if (this.rules.failure !== undefined) return undefined;
    const { stack, version } = this.model;
    const mayBeSupplied = (id: string): boolean => {
      if (namespaceOf(id) === 'ambientsounds') return BUILT_IN_EVENTS[version].has(id);
      return namespaceOf(id) === 'minecraft' ? mayBeGameEventIn(stack, id) : !knowsNamespaceOf(stack, id);
    };
    const events = this.subjectsOf(soundId).flatMap((subject) => subject.events);
    return gapFrom(events.map((event) => causeAgainstEvent(stack, event, mayBeSupplied)));
  }

  glance(scenario: Scenario): ReturnType<SearchSpace['glance']> {
    const explanations = new Map(Object.entries(this.rules.explain(this.readingsIn(scenario))));
    return (soundId) => explanations.get(soundId);
  }

  disprove(soundId: string): string | undefined {
    return this.rules.failure ?? disproofFrom(this.subjectsOf(soundId));
  }

  sliderHints(soundId: string, world: World): Partial<World>[] {
    return this.leadsIn(soundId, { world }).flatMap(({ sliders = [] }) => sliders);
  }

  pinMoves(soundId: string, scenario: Scenario): Move[] {
    return this.leadsIn(soundId, scenario).map((lead) => this.pinsOf(lead));
  }

  dependenciesOf(soundId: string): Dependency[] {
    const follow: Follow = (leadsFrom) => (scenario) => {
      const leads = leadsFrom(this.readingsIn(scenario), worldIn(scenario));
      const slid = leads.flatMap((lead) => {
        const unpins = this.pinsOf(lead).map(({ path }) => ({ path, value: undefined }));
        return (lead.sliders ?? []).map((sliders) => [...worldMove(sliders), ...unpins]);
      });
      return [...slid, ...leads.map((lead) => this.pinsOf(lead))];
    };
    if (this.rules.failure !== undefined) return [];
    return this.subjectsOf(soundId).flatMap((subject) => subject.dependencies(follow));
  }

  private pinsOf({ pins }: Lead): Move {
    return Object.entries(pins).flatMap(([key, value]) =>
      value === undefined ? [] : { path: [this.section, key], value },
    );
  }

  private readingsIn(scenario: Scenario): Readings {
    return situationOf(this.model, scenario).readings;
  }

  private subjectsOf(soundId: string): Subject[] {
    return this.rules.subjects.filter(({ id }) => id === soundId);
  }

  private leadsIn(soundId: string, scenario: Scenario): Lead[] {
    return this.subjectsOf(soundId).flatMap((subject) => subject.leads(this.readingsIn(scenario), worldIn(scenario)));
  }
}
