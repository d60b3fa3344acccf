import { withoutPins } from '#shared/project/without-pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** Only what says which sounds there are. In the cave or the scene that the preview may be in, all biomes sound alike. */
export function outdoorsIn(present: Scenario): Scenario {
  const {
    scene: _scene,
    place: _place,
    world: _world,
    journey: _journey,
    expect: _expect,
    ...rest
  } = withoutPins(present);
  return rest;
}
