import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { CONDITIONS } from '../conditions/index.ts';
import { keyTextOf } from '../rule-lines.ts';
import { chickenStack, FOLDER, RULES, TONE, withRules } from '../testing/packs.ts';

const problemsIn = (stack: PackStack) => new Project(stack).problems;

test.each([
  ['bioms.1=river', 'unknown-key', 'biomes.1=river'],
  ['light.01=3', 'unknown-key', 'light.1=3'],
  ['baby.1=True', 'condition-left-out', 'baby.1=true'],
  ['light.1=1, 2', 'comma-in-value', 'light.1=1 2'],
  ['light.1=1 - 5', 'spaced-range', 'light.1=1-5'],
  ['light.1=5 # was 6', 'hash-in-value', 'light.1=5'],
  ['hour.1=22-5', 'reversed-range', 'hour.1=22-23 0-5'],
  ['hour.1=12-13 2-1', 'reversed-range', 'hour.1=12-13 2-23 0-1'],
  ['biomes.1=!snowy_plains !plain', 'unknown-value', 'biomes.1=!snowy_plains !plains'],
  ['biomes.1=dessert', 'unknown-value', 'biomes.1=desert'],
  ['biomeTag.1=#is_forest', 'invalid-value', 'biomeTag.1=is_forest'],
  ['dimension.1=minecraft:the_end', 'needless-namespace', 'dimension.1=the_end'],
  ['name.1=Zoë', 'raw-unicode', 'name.1=Zo\\u00eb'],
  ['name.1=regex:\\d+', 'lost-backslash', 'name.1=regex:\\\\d+'],
  ['name.1=a\\up', 'bad-escape', 'name.1=a\\\\up'],
  ['weights.1=1 2', 'weight-count', 'weights.1=1'],
  ['blockAbove.1=stone', 'unused-key', ''],
])('%s is reported as %s, and fixed', (line, code, fixed) => {
  const stack = withRules(`sounds.1=2\n${line}`);
  const problems = problemsIn(stack);
  expect(problems).toMatchObject([{ code, line: 2 }]);
  const after = changedStack(stack, problems[0]!.fix!.files);
  expect(contentOf(after.top(RULES)!).text).toBe(`sounds.1=2\n${fixed}`);
  expect(problemsIn(after)).toEqual([]);
});

test.each([
  ['month.1=12', 'out-of-range'],
  ['health.1=<10', 'misread-value'],
  ['name.1=!pattern:a*', 'negated-pattern'],
  ['name.1="Old Tom" Sue', 'quoted-names'],
  ['name.1=regex:(', 'invalid-value'],
  ['nbt.1.Hands.0.id=bow', 'nbt-index'],
  ['professions.1=mason:2', 'misread-value'],
  ['sounds.1=2', 'duplicate-key'],
  ['sounds.2=2', 'unreachable-rule'],
  ['skins.2=2', 'rule-skipped'],
  ['version.0=1', 'rule-zero'],
])('%s is reported as %s', (line, code) => {
  expect(problemsIn(withRules(`sounds.1=2\n${line}`))).toMatchObject([{ code, line: 2 }]);
});

test('the examples of conditions raise nothing but the warning about the roof', () => {
  const lines = CONDITIONS.filter(({ unused }) => !unused).map(
    ({ id, subKey, example }, index) =>
      `sounds.${index + 1}=2\n${keyTextOf(id, index + 1, subKey?.example)}=${example}`,
  );
  expect(problemsIn(withRules(lines.join('\n'))).map(({ code }) => code)).toEqual(['block-below', 'block-below']);
});

test.each<[string, unknown, string]>([
  ['a volume of 0', { sounds: [{ name: 'entity/chicken/quack', volume: 0 }] }, 'error invalid-value'],
  ['its own event', { sounds: ['entity/chicken/quack', 'entity.chicken.ambient'] }, 'error event-cycle'],
  [
    'a file that the game lacks',
    { sounds: ['entity/chicken/quack', 'mob/cow/say1', 'mob/cow/say9'] },
    'warning missing-file',
  ],
  ['a file of another namespace', { sounds: ['entity/chicken/quack', 'farm:moo'] }, 'error missing-file'],
  ['no sounds', { sounds: [] }, 'warning unused-file'],
])('a variant with %s', (_, variant, problem) => {
  const stack = chickenStack({ 'ambient2.json': variant, 'quack.ogg': TONE });
  expect(problemsIn(stack).map(({ severity, code }) => `${severity} ${code}`)).toEqual([problem]);
});

test.each([
  [{ 'assets/minecraft/esf/entity.Chicken.ambient.properties': 'sounds.1=2', 'ambient2.ogg': TONE }],
  [{ 'ambient2.json': { 'entity.chicken.ambient': { sounds: [] } } }],
  [{ 'ambient2.json': { sounds: ['quack.ogg'] }, 'quack.ogg': TONE }],
  [{ 'ambient.properties': 'sounds.1=2' }],
  [{ 'ambient.properties': '\ufeffsounds.1=2', 'ambient2.ogg': TONE }],
])('one fix fixes the files of case %#', (files) => {
  const stack = chickenStack(files);
  const error = problemsIn(stack).find(({ severity }) => severity === 'error');
  expect(problemsIn(changedStack(stack, error!.fix!.files))).toEqual([]);
});

test('offers to make a stereo variant mono', async () => {
  const { problems } = new Project(withRules('sounds.1=2', { 'ambient2.ogg': await oggTone({ channels: 2 }) }));
  expect(problems).toMatchObject([
    { code: 'stereo-variant', audioFix: { path: `${FOLDER}ambient2.ogg`, isMono: true } },
  ]);
});

test('flags stereo audio under sounds/ that a variant plays', async () => {
  const path = 'assets/farm/sounds/moo.ogg';
  const files = { 'ambient3.json': { sounds: ['farm:moo'] }, [path]: await oggTone({ channels: 2 }) };
  const { problems } = new Project(withRules('sounds.1=2 3', files));
  expect(problems.filter(({ audioFix }) => audioFix?.isMono)).toMatchObject([{ file: path }]);
});
