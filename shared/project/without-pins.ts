import { FORMATS } from '#shared/formats/index.ts';
import { pinAt, withPin } from '#shared/world/pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** Removes the pins, so that the sliders apply again. Other settings stay, such as the chosen engine or mob. */
export function withoutPins(scenario: Scenario): Scenario {
  const paths = FORMATS.flatMap(({ sections, format }) =>
    sections.flatMap((section) =>
      Object.keys(pinAt(scenario, [section]) ?? {}).flatMap((key) =>
        format().live?.isPin(key) ? [[section, key]] : [],
      ),
    ),
  );
  return paths.reduce((rest, path) => withPin(rest, path, undefined), scenario);
}
