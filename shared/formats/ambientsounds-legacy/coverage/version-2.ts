import type { World } from '#shared/world/world.ts';
import type { Readings } from '../readings/section.ts';
import type { Condition, Test } from '../version-2/condition.ts';
import { describeEquation, solves, type Equation } from '../version-2/equation.ts';
import type { Engine2, Sound } from '../version-2/load.ts';
import { testsReached } from '../version-2/reach.ts';
import { biomeLeads, heightLead, type Lead } from './leads.ts';

/** As far as `margin` inside the limits if there is room. Undefined only if the equation has no solution. */
function solutionOf(equation: Equation, margin: number): number | undefined {
  const limits = equation.map(({ limit }) => limit);
  const between = limits.flatMap((limit) => limits.map((other) => (limit + other) / 2));
  return [...limits.flatMap((limit) => [limit + margin, limit - margin]), ...between, 0].find((value) =>
    solves(equation, value),
  );
}

export function leadsOf(test: Test, now: Readings, world: World): Lead[] {
  switch (test.key) {
    case 'isRaining':
      return [{ pins: { raining: test.isWanted } }];
    case 'isStorming':
      return [{ pins: { storming: test.isWanted } }];
    case 'biomes':
      return biomeLeads(now, {}, test.patterns);
    case 'top-block':
      return biomeLeads(now, { topBlock: test.block });
    case 'temperature':
    case 'treesPerChunk':
      return biomeLeads(now, { [test.key]: solutionOf(test.equation, test.key === 'temperature' ? 0.05 : 1) ?? 0 });
    case 'dimensions':
      return test.worlds.map((id) => ({
        pins: typeof id === 'number' ? { dimensionId: id } : { dimensionConstant: id },
      }));
    case 'position': {
      const [y, aboveGround] = [test.absolute, test.relative].map(
        (equation) => equation && solutionOf(equation, Math.max(1, test.fade)),
      );
      return [heightLead(now, world, { y, aboveGround })];
    }
    default:
      return [];
  }
}

/** From every test that the sound depends on. */
export function leadsFor2(engine: Engine2, { selector }: Sound, now: Readings, world: World): Lead[] {
  return testsReached(engine, selector).flatMap((test) => leadsOf(test, now, world));
}

function causeAgainstTest(engine: Engine2, test: Test): string | undefined {
  if (test.key === 'always') return test.isWanted ? undefined : '"always" is off';
  if (test.key === 'variants') return causeAgainst2(engine, test.condition);
  if (test.key === 'regions')
    return test.names.some((name) => engine.regions.has(name))
      ? undefined
      : 'a list of regions that it needs has no usable entry';
  // Only heights, since several biomes can each meet one part of an equation.
  const equations = test.key === 'position' ? [test.relative ?? [], test.absolute ?? []] : [];
  const unsolvable = equations.find((equation) => solutionOf(equation, 1) === undefined);
  return unsolvable && `its height has to be ${describeEquation(unsolvable)}`;
}

/** Why a selector can never hold, as a clause. */
export function causeAgainst2(engine: Engine2, condition: Condition): string | undefined {
  if ('tests' in condition) return condition.tests.map((test) => causeAgainstTest(engine, test)).find(Boolean);
  const causes = condition.options.map((option) => causeAgainst2(engine, option));
  return causes.every(Boolean) ? (causes[0] ?? 'its list of variants is empty') : undefined;
}
