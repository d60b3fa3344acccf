import { someOf } from '#shared/basics/words.ts';
import { controlOver, type Levels, type VolumeControl } from '#shared/format-kit/levels.ts';
import { TICKS_PER_SECOND } from '#shared/world/world.ts';
import type { Condition } from './fields/conditions.ts';
import { allRegionsOf, referenceNameOf, soundIdOf, type AmbientModel, type Engine, type Region } from './model.ts';
import { Patcher, type Definition } from './patch/patcher.ts';
import type { Range } from './range.ts';
import { settledIn, situationOf } from './situation.ts';

const MOST_NAMED = 3;

/** Of a `pause` or a `length`. */
export function meanSecondsOf(ticks: Range | undefined): number | undefined {
  const { min = 0, max = min } = ticks ?? {};
  return ticks && (min + max) / 2 / TICKS_PER_SECOND;
}

const names = (condition: Condition, name: string): boolean =>
  condition.regions?.includes(name) === true || (condition.variants ?? []).some((variant) => names(variant, name));

/** A region's volume multiplies that of whatever names it in `regions`. */
function followersOf(region: Region, engine: Engine): string[] {
  const name = referenceNameOf(region, engine.version);
  return allRegionsOf(engine).flatMap((other) => {
    if (other === region) return [];
    if (names(other.value, name)) return other.id;
    return other.sounds.flatMap((sound) => (names(sound.value, name) ? soundIdOf(other, sound) : []));
  });
}

export const LEVELS: Levels<AmbientModel> = {
  layers(model, scenario) {
    const { program, readings } = situationOf(model, scenario);
    return (program ? settledIn(program, readings).active : []).map(({ sound, properties, streams }) => ({
      soundId: sound.id,
      events: sound.events,
      gain: streams.current?.output ?? 0,
      pauseSeconds: meanSecondsOf(properties.pause),
      lengthSeconds: meanSecondsOf(properties.length),
    }));
  },

  controls(model, scenario, soundId) {
    const { engine } = situationOf(model, scenario);
    const all = engine
      ? allRegionsOf(engine).flatMap((region) => region.sounds.map((sound) => ({ region, sound })))
      : [];
    const { region, sound } = all.findLast((one) => soundIdOf(one.region, one.sound) === soundId) ?? {};
    if (!engine || !region || !sound) return [];
    const patcher = new Patcher(model.stack, engine);
    const control = (
      label: string,
      { file, jsonPath }: Definition,
      { volume }: Condition,
      note?: string,
    ): VolumeControl =>
      controlOver({ label, note }, [[[...jsonPath, 'volume'], Math.min(1, volume)]], (editor) => file.edit(editor));
    const followers = someOf(followersOf(region, engine), MOST_NAMED);
    const shared = sound.collection && `Also in every other region with the collection ${sound.collection}.`;
    return [
      control(`Sound ${sound.name}`, patcher.sound(region, sound), sound.value, shared),
      control(
        `Region ${region.id}`,
        patcher.region(region),
        region.value,
        followers && `Also what follows it: ${followers}.`,
      ),
    ];
  },
};
