import { expect, test } from 'vitest';
import { captionsQuery } from '#shared/formats/sounds/caption-queries.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { testStack } from '#shared/testing/packs.ts';
import { registryOf } from '../registry.ts';

test('with 1.12 chosen, the form still shows the captions of the .json files', () => {
  const stack = testStack({
    'assets/inn/sounds.json': { bell: { subtitle: 'inn.bell', sounds: ['inn:bell'] } },
    'assets/inn/lang/en_us.json': { 'inn.bell': 'Bell' },
    'assets/inn/lang/de_de.json': { 'inn.bell': 'Glocke' },
  });
  const captions = captionsQuery.run(
    registryOf(asGameSees(stack, '1.12.2')),
    { event: 'inn:bell', key: 'inn.bell' },
    {},
  );
  expect(captions.map(({ text }) => text)).toEqual(['Bell', 'Glocke']);
});
