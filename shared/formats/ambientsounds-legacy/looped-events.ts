import type { LegacyModel } from './model.ts';
import { settingsOf } from './version-2/aims.ts';
import { loadEngine2 } from './version-2/load.ts';
import { loadEngine3 } from './version-3/load.ts';

/** The events that loop without a break, by the settings of the sound and its region. */
export function loopedEventsOf({ file, version, game }: LegacyModel): string[] {
  if (!file) return [];
  if (version === '2') {
    return loadEngine2(file).sounds.flatMap(({ event, value }) => {
      const { minPause, maxPause } = settingsOf(value);
      return minPause === 0 && maxPause === 0 ? event : [];
    });
  }
  return loadEngine3(file, game).regions.flatMap(({ value: region, sounds }) =>
    sounds.flatMap(({ value: { pause = region.pause, length = region.length }, events }) =>
      !pause && (events.length === 1 || length) ? events : [],
    ),
  );
}
