import { describe, expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { eventTarget, ruleTarget } from './audio-targets.ts';
import { copyRuleQuery, mobsQuery, voiceQuery } from './mob-voices.ts';
import { EsfModel } from './model.ts';
import { chickenStack, FOLDER, resultOf, TONE, withRules } from './testing/packs.ts';

const [AMBIENT, HURT, DEATH] = ['ambient', 'hurt', 'death'].map((action) => `minecraft:entity.chicken.${action}`);
const NAMES = ['hello', 'tom_hurt2'];
const AUDIO = Object.fromEntries(NAMES.map((name) => [`assets/farm/sounds/${name}.ogg`, TONE]));
const [HELLO, OUCH] = NAMES.map((name) => ({ name, id: `farm:${name}`, seconds: 1 }));

/** The names of the files that may play, with `ordinary` and `silence`. */
function heard(stack, sound, entity = {}) {
  const { sounds, vanilla, silence } = resultOf(stack, { sound, ...entity });
  const names = JSON.stringify(sounds).match(/\w+(?=\.ogg)/g) ?? [];
  return [...names, ...(vanilla > 0 ? ['ordinary'] : []), ...(silence > 0 ? ['silence'] : [])].join(' ');
}

const voiced = (stack, name, sounds = [HELLO, OUCH]) =>
  changedStack(stack, voiceQuery.run(new EsfModel(stack), { name, sounds, events: [AMBIENT, HURT, DEATH] }, {}).files);

describe('a voice for a mob', () => {
  test('is offered for mobs alone, with no game linked', () => {
    const mobs = mobsQuery.run(new EsfModel(chickenStack({})), null, {});
    expect(mobs['minecraft:chicken']).toEqual(expect.arrayContaining([AMBIENT, HURT, DEATH]));
    expect(Object.keys(mobs)).not.toContain('minecraft:arrow');
  });

  test.each(['Tom', 'Mr Pig', 'Zoë (2)', 'Утка', '!x'])('covers the chosen events of %s and of no other', (name) => {
    const stack = voiced(chickenStack(AUDIO), name);
    expect([AMBIENT, HURT, DEATH].map((event) => heard(stack, event, { name }))).toEqual([
      'hello',
      'tom_hurt2',
      'hello',
    ]);
    for (const other of [null, 'Mr', 'Tommy']) expect(heard(stack, HURT, { name: other })).toBe('ordinary');
    expect(new Project(stack).problems).toEqual([]);
  });

  test.each([
    ['its own rules', withRules('sounds.1=2\n', AUDIO), 'ambient2'],
    [
      'the rules of a base pack',
      chickenStack(AUDIO, { 'ambient.properties': 'sounds.1=2', 'ambient2.ogg': TONE }),
      'ambient2',
    ],
    [
      'numbered variants',
      chickenStack({ ...AUDIO, 'ambient2.json': { sounds: ['farm:tom_hurt2'] } }),
      'tom_hurt2 ordinary',
    ],
  ])('goes before %s, which the other mobs keep', (_, start, others) => {
    const stack = voiced(start, 'Tom');
    expect([heard(stack, AMBIENT, { name: 'Tom' }), heard(stack, AMBIENT)]).toEqual(['hello', others]);
  });

  test('joins the rule that the name has already', () => {
    const stack = voiced(voiced(chickenStack(AUDIO), 'Tom', [HELLO]), 'Tom', [OUCH]);
    expect(heard(stack, HURT, { name: 'Tom' })).toBe('hello tom_hurt2');
    expect(contentOf(stack.top(`${FOLDER}hurt.properties`)).text).toMatch(/\n\nsounds.1=2\nname.1=Tom\n$/);
  });

  test('without a name is for the mobs that no other rule matches', () => {
    const stack = voiced(withRules('sounds.1=2\nbaby.1=true\n', AUDIO), '');
    expect([heard(stack, AMBIENT, { baby: true }), heard(stack, AMBIENT)]).toEqual(['ambient2', 'hello']);
  });
});

test('a rule is copied to other events with its conditions, variants and weights', () => {
  const start = withRules('sounds.3=2 1\nweights.3=3 1\nbaby.3=true\n');
  const files = copyRuleQuery.run(new EsfModel(start), { event: AMBIENT, number: 3, to: [HURT] }, {});
  const stack = changedStack(start, files);
  expect([heard(stack, HURT, { baby: true }), heard(stack, HURT)]).toEqual(['ambient2 ordinary', 'ordinary']);
  expect(resultOf(stack, { sound: HURT, baby: true }).vanilla).toBe(0.25);
});

describe('dropped audio', () => {
  const withEmptyVariant = (rules) =>
    chickenStack({ ...AUDIO, 'ambient.properties': rules, 'ambient2.json': { sounds: [] } });
  const dropped = (stack, targetIn) => changedStack(stack, targetIn(new EsfModel(stack)).wire([HELLO]).files);
  const onRule = (model) => ruleTarget(model, AMBIENT, model.requireRule(AMBIENT, 1));
  const onEvent = (model) => eventTarget(model, model.event(AMBIENT));

  test.each([onRule, onEvent])('fills an empty variant, so that no mob stays silent: %#', (targetIn) => {
    const stack = dropped(withEmptyVariant('sounds.1=2'), targetIn);
    expect(heard(stack, AMBIENT)).toBe('hello');
    expect(new Project(stack).problems.filter(({ file }) => file.includes('/esf/'))).toEqual([]);
  });

  test('leaves the silence that another rule wants', () => {
    const stack = dropped(withEmptyVariant('sounds.1=2\nbaby.1=true\nsounds.2=2'), onRule);
    expect([heard(stack, AMBIENT, { baby: true }), heard(stack, AMBIENT)]).toEqual(['hello', 'silence']);
  });

  test('on an event gets a closing rule', () => {
    const stack = dropped(withRules('sounds.1=2\nbaby.1=true', AUDIO), onEvent);
    expect([heard(stack, AMBIENT, { baby: true }), heard(stack, AMBIENT)]).toEqual(['ambient2', 'hello']);
  });
});
