import { withoutPins } from '#shared/project/without-pins.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** Keeps only what decides which sounds exist. In the preview's cave or scene, all biomes would sound alike. */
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
