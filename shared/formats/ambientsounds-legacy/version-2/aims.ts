import { figure } from '#shared/basics/numbers.ts';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { groupReason, leafReason } from '../../ambientsounds/engine/reasons.ts';
import type { NearBiome } from '../readings/section.ts';
import type { Senses } from './describe.ts';
import { DEFAULT_FADE, type Properties } from './document.ts';
import { Evaluation, type Verdict } from './evaluate.ts';
import type { Engine2, Sound } from './load.ts';

/** The properties of a sound, with the defaults filled in. */
export type Settings = Required<Omit<Properties, 'fade' | 'length'>>;

/** What a sound should do while its selector matches. */
export interface Aim {
  readonly volume: number;
  readonly pitch: number;
  readonly settings: Settings;
}

/** The case that matched replaces the sound's properties, key by key. */
export function settingsOf(sound: Properties, matched: Properties = {}): Settings {
  const { volume = 1, day = 1, night = 1, mute = 0, minPause = 0, maxPause = 0, ...fades } = { ...sound, ...matched };
  const { fade = DEFAULT_FADE, fadeIn = fade, fadeOut = fade } = fades;
  return { volume, day, night, mute, minPause, maxPause, fadeIn, fadeOut };
}

function biomeReason({ value }: Sound, loudest: NearBiome | undefined): Reason {
  const words = loudest
    ? { label: `biome ${loudest.name}`, reading: `counting ${figure(loudest.volume)}` }
    : { label: 'the biome that the last key matched', reading: 'none' };
  return leafReason(value, { key: 'selector', ...words, wanted: 'one that is near' }, loudest?.volume ?? 0);
}

function settingReasons(sound: Sound, { matched }: Verdict, settings: Settings, isNight: boolean): Reason[] {
  const time = isNight ? 'night' : 'day';
  const rows = [
    { key: time, label: 'time of day', reading: time, wanted: isNight ? 'day' : 'night' },
    { key: 'volume', label: 'volume', reading: figure(settings.volume), wanted: 'above 0' },
  ] as const;
  return rows
    .filter(({ key }) => settings[key] !== 1)
    .map((words) => leafReason(matched?.[words.key] === undefined ? sound.value : matched, words, settings[words.key]));
}

/** One evaluation of all sounds, in file order. Given a map, it puts each sound's reasons there. */
export function aimsOf(
  engine: Engine2,
  senses: Senses,
  biomes: readonly NearBiome[],
  records?: Map<Sound, Reason[]>,
): (Aim | undefined)[] {
  let pool = biomes;
  return engine.sounds.map((sound) => {
    const { value, selector } = sound;
    const evaluation = new Evaluation(engine, senses);
    const offered = value.full ? pool : biomes;
    const tests: Reason[] | undefined = records && [];
    const verdict = selector ? evaluation.condition(selector, offered, tests) : { holds: true, biomes: offered };
    const reasons = tests && selector ? [groupReason('its selector', value, tests, 'selector')] : [];
    records?.set(sound, reasons);
    if (!verdict.holds) {
      // With no case that could replace them, these would silence it too. By day, its twin may have used the biome up.
      if (records && selector && 'tests' in selector)
        reasons.push(...settingReasons(sound, verdict, settingsOf(value), senses.night));
      return undefined;
    }

    const { gain, pitch, usesBiome, fades } = evaluation;
    const settings = settingsOf(value, verdict.matched);
    const [loudest] = verdict.biomes.toSorted((a, b) => b.volume - a.volume);
    const nearness = usesBiome ? (loudest?.volume ?? 0) : 1;
    const volume = Math.fround(gain * (senses.night ? settings.night : settings.day) * settings.volume * nearness);
    if (records) {
      reasons.push(...fades, ...settingReasons(sound, verdict, settings, senses.night));
      if (nearness !== 1) reasons.push(biomeReason(sound, loudest));
    }
    if (volume > 0 && value.full && usesBiome) pool = pool.filter((biome) => !verdict.biomes.includes(biome));
    return { volume, pitch, settings };
  });
}
