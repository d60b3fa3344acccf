import { describe, expect, test } from 'vitest';
import { gameNames } from '#shared/minecraft/game-facts.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { nameListKey } from '#shared/pack/symbols.ts';
import { Project } from '#shared/project/project.ts';
import { renameChange } from '#shared/tools/refactor/rename.ts';
import { RULES_ASSISTANT } from './assistant.ts';
import { esfFormat } from './index.ts';
import { VARIANT } from './names.ts';
import { varyEventChange } from './new-files.ts';
import { renumberingChange } from './renumbering.ts';
import { addRule, deleteRule, duplicateRule, setPortions, setRuleValue, swapRules } from './rule-edits.ts';
import { FOLDER, resultOf, RULES, TONE, withRules } from './testing/packs.ts';

const TEXT = '# Hens\n\n# young\nsounds.1=2-3\nbaby.1=true\n\n# wet\nsound.5 = 4\nnbt.5.A.b=1\n';

describe('rule edits', () => {
  test('two rules trade numbers and places, with their comments', () => {
    const swapped = swapRules(TEXT, 1, 5);
    expect(swapped).toBe('# Hens\n\n# wet\nsound.1 = 4\nnbt.1.A.b=1\n\n# young\nsounds.5=2-3\nbaby.5=true\n');
    expect(swapRules(swapped, 5, 1)).toBe(TEXT);
  });

  test('a comment that opens the file moves with its rule only if other rules have one too', () => {
    expect(swapRules('# a\nsounds.1=2\n# b\nsounds.2=3', 1, 2)).toBe('# b\nsounds.1=3\n# a\nsounds.2=2');
    expect(swapRules('# Hens\nsounds.1=2\nsounds.2=3', 1, 2)).toBe('# Hens\nsounds.1=3\nsounds.2=2');
  });

  test('rules whose lines are mixed only trade numbers', () => {
    expect(swapRules('sounds.1=2\nsounds.2=3\nbaby.1=true', 1, 2)).toBe('sounds.2=2\nsounds.1=3\nbaby.2=true');
  });

  test('a new rule goes last, or before a closing catch-all', () => {
    expect(addRule(TEXT)).toMatchObject({ text: `${TEXT}\nsounds.6=1\n`, number: 6 });
    expect(addRule('sounds.1=2\r\n')).toMatchObject({ text: 'sounds.1=1\r\n\r\nsounds.2=2\r\n', number: 1 });
    expect(deleteRule(addRule('sounds.1=2\n').text, 1)).toBe('sounds.2=2\n');
  });

  test('a copy follows its original', () => {
    expect(duplicateRule(TEXT, 1).text).toContain('baby.1=true\n\nsounds.2=2-3\nbaby.2=true\n\n# wet\nsound.5 = 4');
  });

  test('new keys join their rule, and even weights are left unsaid', () => {
    expect(setRuleValue(TEXT, 1, 'name.1', 'Zoë')).toContain('baby.1=true\nname.1=Zo\\u00eb\n\n');
    const weighted = (weight: number) => [
      { suffix: 2, weight },
      { suffix: 3, weight: 1 },
    ];
    expect(setPortions(TEXT, 1, weighted(4))).toContain('sounds.1=2-3\nweights.1=4 1\nbaby');
    expect(setPortions(setPortions(TEXT, 1, weighted(4)), 1, weighted(1))).toBe(TEXT);
  });
});

describe('the outline', () => {
  const stack = withRules('sounds.1=2\nbaby.1=true\nmonth.1=11');
  const [group] = esfFormat.outline(esfFormat.load(stack));

  test('lists rules in words, and variants', () => {
    expect(group?.children?.[0]?.children?.map(({ label }) => label)).toEqual([
      'Rule 1 · baby: yes, month: December',
      'Variant 2',
    ]);
  });

  test('makes the files of a picked event, and refuses what is no event', () => {
    const vary = group!.actions![0]!;
    const after = changedStack(stack, vary.run('farm:entity.goose.hurt').files);
    expect(after.pathsUnder('assets/farm/')).toEqual([
      'assets/farm/esf/entity/goose/hurt.properties',
      'assets/farm/esf/entity/goose/hurt2.json',
    ]);
    expect(new Project(after).problems).toEqual([]);
    expect(() => vary.run('entity.chicken.ambient')).toThrow('already has rules');
    expect(() => vary.run('../cow')).toThrow('Name a sound event');
    expect(() => vary.run('entity.aux.hurt')).toThrow('Windows reserves the name "aux"');
  });

  test.each([
    [[2, 3], '1 2 3'],
    [[2, 4, 12], '1 2 4 12'],
    [[2, 12], '1 2'],
    [[3], '1 3'],
  ])('new rules for the variants %j play %s', (suffixes, played) => {
    const paths = suffixes.map((suffix) => `${FOLDER}ambient${suffix}.json`);
    const { files } = varyEventChange('entity.chicken.ambient', (path) => paths.includes(path));
    expect(files).toMatchObject([{ path: RULES, text: expect.stringContaining(`sounds.1=${played}\n`) }]);
  });
});

test('symbols tie rules to variants, and variants to audio', () => {
  const stack = withRules('sounds.1=3', {
    'ambient3.json': { sounds: ['other:entity/chicken/quack'] },
    'quack.ogg': TONE,
  });
  const { definitions, references } = esfFormat.symbols(esfFormat.load(stack));
  const resolved = references.filter((use) =>
    definitions.some(({ kind, name, scope }) => kind === use.kind && name === use.name && scope === use.scope),
  );
  expect(resolved.map(({ name }) => name)).toEqual(['3', 'minecraft:entity/chicken/quack']);
});

test('a variant is renumbered in its file name and in the rules, but not inside a range', () => {
  const renumbered = (rules: string) => {
    const stack = withRules(rules);
    return changedStack(
      stack,
      renameChange(stack, new Project(stack), { kind: VARIANT, name: '2', scope: RULES }, '7').files,
    );
  };
  const after = renumbered('sounds.1=1 2 12');
  expect(contentOf(after.top(RULES)!).text).toBe('sounds.1=1 7 12');
  expect(after.top(`${FOLDER}ambient7.ogg`)).toBeDefined();
  expect(() => renumbered('sounds.1=1-2')).toThrow('cannot be rewritten');
});

test('audio dropped on a rule becomes a variant, and on a variant joins its sounds', () => {
  const drop = (stack: ReturnType<typeof withRules>, key: string, name: string) => {
    const item = esfFormat
      .outline(esfFormat.load(stack))[0]
      ?.children?.[0]?.children?.find((child) => child.key === key);
    return changedStack(stack, item!.audioTarget!.wire([{ name, id: `farm:${name}`, seconds: 1 }]).files);
  };
  const stack = withRules('sounds.1=2', { 'assets/farm/sounds/a.ogg': TONE, 'assets/farm/sounds/b.ogg': TONE });
  const { sounds } = resultOf(drop(drop(stack, 'rule 1', 'a'), 'variant 3', 'b'));
  expect(sounds.map(({ probability }) => probability)).toEqual([0.25, 0.25, 0.5]);
});

test('a new variant does not take a number that a rule still names', () => {
  const [event] = esfFormat.outline(esfFormat.load(withRules('sounds.1=2\nsounds.2=3')))[0].children;
  const { files } = event.actions.find(({ title }) => title === 'Add variant').run('');
  expect(files[0].path).toBe(`${FOLDER}ambient4.json`);
});

describe('when two rules trade numbers, soundRule', () => {
  const rules = 'sounds.1=2\nbaby.1=true\nsounds.2=1\n';
  const COW = 'assets/minecraft/esf/entity/cow/hurt.properties';
  const swapped = (files) => {
    const stack = withRules(rules, files);
    const renumbering = {
      text: swapRules(rules, 1, 2),
      moves: [
        [1, 2],
        [2, 1],
      ],
    };
    const change = renumberingChange(
      esfFormat.load(stack),
      'minecraft:entity.chicken.ambient',
      stack.top(RULES),
      renumbering,
    );
    return { ...change, textOf: (path) => contentOf(changedStack(stack, change.files).top(path)).text };
  };

  test.each([
    ['1', '2'],
    ['0 2-5', '0 1 3-5'],
    ['1-2', '1-2'],
  ])('%s becomes %s, but not for another mob', (before, after) => {
    const asking = `sounds.1=2\nsoundRule.1=${before}`;
    const { textOf } = swapped({ 'hurt.properties': asking, [COW]: asking });
    expect([`${FOLDER}hurt.properties`, COW].map(textOf)).toEqual([`sounds.1=2\nsoundRule.1=${after}`, asking]);
  });

  test('is left, and reported, where it may mean another event', () => {
    const { files, doubtful } = swapped({
      'hurt.properties': 'sounds.1=2\nsoundRule.1=1',
      'step.properties': 'sounds.1=2',
    });
    expect([files.length, doubtful]).toEqual([1, [`${FOLDER}hurt.properties`]]);
  });
});

describe('the code editor', () => {
  const names = { ...gameNames(), [nameListKey(VARIANT, RULES)]: ['2'] };
  const complete = (marked: string) =>
    RULES_ASSISTANT.complete(marked.replace('|', ''), marked.indexOf('|'), { path: RULES, names });
  const labelsAt = (marked: string) => complete(marked).map(({ label }) => label);

  test('offers the keys that the rule above lacks, and the next rule', () => {
    const labels = labelsAt('sounds.3=2\nbaby.3=true\nbi|');
    expect(labels).toEqual(expect.arrayContaining(['sounds.4', 'biomes.3', 'nbt.3']));
    expect(labels).not.toContain('baby.3');
    expect(labels).not.toContain('blockAbove.3');
    expect(labelsAt('# bi|')).toEqual([]);
  });

  test('offers values, one word at a time', () => {
    expect(labelsAt('sounds.1=|')).toEqual(['1', '2']);
    expect(complete('biomes.1=river !sw|').find(({ label }) => label === 'swamp')).toMatchObject({
      start: 16,
      end: 18,
    });
    expect(complete('month.1=|').at(-1)).toMatchObject({ label: '11', detail: 'December' });
  });

  test('says on hover how a value is read', () => {
    expect(RULES_ASSISTANT.hover('sounds.1=2\ndayWeek.1=1 7', 12)).toMatchObject({
      title: 'Weekday, rule 1',
      paragraphs: expect.arrayContaining(['Here it needs to be Sunday or Saturday.']),
    });
  });
});
