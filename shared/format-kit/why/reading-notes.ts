import { figure } from '#shared/basics/numbers.ts';
import { clockText, clockTime } from '#shared/world/clock.ts';
import { hasBlocks, worldOf, type Scenario } from '#shared/world/scenario.ts';
import { surroundingsOf } from '#shared/world/surroundings.ts';
import { EYE_HEIGHT_BLOCKS, isRaining, sunHourAt, type World } from '#shared/world/world.ts';
import type { Reason } from '../explanation.ts';

/** Says why a reading is not what its slider shows. */
export type Annotator = (reason: Reason) => string | undefined;

const ABOVE_GROUND = /^(height above the .*ground|m(in|ax) height relative)$/;

function timeNote({ reading }: Reason, { time }: World): string | undefined {
  const differs = reading === clockTime(sunHourAt(time)) && reading.padStart(5, '0') !== clockText(time);
  return differs ? `by the sun; the slider’s clock says ${clockText(time)}` : undefined;
}

function eyeNote({ reading }: Reason, feet: number): string | undefined {
  const isAtEyes = reading === figure(feet + EYE_HEIGHT_BLOCKS);
  return isAtEyes ? `at the eyes; the feet are at ${figure(feet)}` : undefined;
}

/** For weather that the sliders ask for, and that the mod does not sense. */
function weatherNote({ label, wanted = '' }: Reason, world: World): string | undefined {
  if (/^(not |no$)/.test(wanted)) return undefined;
  const subject = label === 'weather' ? wanted : label;
  const [needsThunder, needsRain] = [/^(storm|thunder)/i.test(subject), /^(rain|bad$)/i.test(subject)];
  if (!(needsThunder && world.thunder) && !(needsRain && world.rain > 0)) return undefined;
  if (!isRaining(world)) return `${needsThunder ? 'thunder needs rain, and ' : ''}rain counts only above 20%`;
  const { hasWeather, isSnowing, isUnderground, isRainOnHead } = surroundingsOf(world);
  if (!hasWeather) return 'this dimension has no weather';
  if (isSnowing) return 'it snows in this biome';
  if (needsThunder || isRainOnHead) return undefined;
  return isUnderground || world.underwater > 0 ? 'no rain gets down here' : 'no rain falls in this biome';
}

/** A note is given only where the reading is what the sliders lead to, so a pinned one gets none. */
export function annotatorFor(scenario: Scenario): Annotator {
  const world = worldOf(scenario);
  return (reason) => {
    const { label, reading, passes } = reason;
    if (ABOVE_GROUND.test(label) && hasBlocks(scenario))
      return Number(reading) < 0 ? 'the roof counts as the ground' : undefined;
    if (!world) return undefined;
    if (ABOVE_GROUND.test(label)) return eyeNote(reason, world.height);
    if (label === 'eye height' || label === 'height') return eyeNote(reason, world.groundY + world.height);
    if (label === 'time of day') return timeNote(reason, world);
    return passes ? undefined : weatherNote(reason, world);
  };
}
