import { expect, it } from 'vitest';
import { parseScenario, Project } from '#shared/project/project.ts';
import { coverageOf } from '#shared/tools/coverage/coverage.ts';
import { CONDITIONS } from '../conditions/index.ts';
import type { EsfResult } from '../simulate.ts';
import { TONE, withRules } from '../testing/packs.ts';

function verdictOf(rules: string, rule = 1, event = 'ambient') {
  const project = new Project(withRules(rules, { 'hurt.properties': rules, 'hurt2.ogg': TONE }));
  const verdict = coverageOf(project).esf![`entity.chicken.${event}/rule-${rule}`]!;
  if (verdict.status === 'plays')
    expect((project.simulate(parseScenario(verdict.scenario)).esf as EsfResult).rule).toBe(rule);
  return verdict;
}

it('meets the example of every condition', () => {
  const unmet = CONDITIONS.filter(({ id, subKey, example }) => {
    const key = [id, 1, subKey?.example ?? []].flat().join('.');
    return verdictOf(`sounds.1=2\n${key}=${example}`).status !== 'plays';
  });
  expect(unmet.map(({ id }) => id)).toEqual([]);
}, 60_000);

it('moves sliders for the place, and pins the event and the mob', () => {
  expect(verdictOf('sounds.1=2\nbiomes.1=desert\nbaby.1=true', 1, 'hurt')).toEqual({
    status: 'plays',
    scenario: {
      version: 1,
      world: { biome: 'minecraft:desert' },
      esf: { sound: 'minecraft:entity.chicken.hurt', baby: true },
    },
  });
});

it('steps around an earlier rule', () => {
  expect(verdictOf('sounds.1=2\nbaby.1=false\nsounds.2=2\nname.2=iregex:(Don|Daisy).*', 2)).toMatchObject({
    scenario: { esf: { baby: true, name: 'Don' } },
  });
});

it('proves that a rule is hidden by an earlier one, and no more than that', () => {
  const hidden = verdictOf('sounds.1=2\nbaby.1=true\nsounds.2=2\nbaby.2=true\nmoving.2=true', 2);
  expect(hidden).toEqual({ status: 'never', reason: expect.stringContaining('rule 1 comes first') });
  expect(verdictOf('sounds.1=2\nsizes.1=0-9\nsounds.2=2\nsizes.2=3', 2)).toEqual({ status: 'unknown' });
});
