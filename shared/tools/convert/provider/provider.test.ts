import { expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { converted } from '../testing/convert.ts';
import { classNameOf, packagePartOf, stringLiteral } from './java-text.ts';

const PACK = {
  'pack.mcmeta': { pack: { pack_format: 34, description: '' } },
  'assets/old_inn/sounds.json': {
    door: { subtitle: 'inn.door', sounds: ['old_inn:door', { name: 'cow', type: 'event', volume: 2 }] },
    hush: { replace: true },
  },
  'assets/old_inn/sounds/door.ogg': 'audio',
};

test('a provider is laid out as in a mod, beside its audio', () => {
  const { paths, text, codesOf } = converted(testStack(PACK), 'neoforge', { package: 'org.inn' });
  expect(paths).toEqual([
    'src/main/java/org/inn/OldInnSoundsProvider.java',
    'src/main/resources/assets/old_inn/sounds/door.ogg',
  ]);
  expect(text(paths[0]!)).toContain(`
    public OldInnSoundsProvider(PackOutput output, ExistingFileHelper helper) {
        super(output, "old_inn", helper);
    }

    @Override
    public void registerSounds() {
        add("door", definition().subtitle("inn.door").with(
                sound("old_inn:door"),
                sound("minecraft:cow", SoundDefinition.SoundType.EVENT).volume(2.0)));
    }
}`);
  expect([codesOf('old_inn:door'), codesOf('old_inn:hush')]).toEqual([['event-kept'], ['no-sounds']]);
});

test('the names of an old pack are made legal, in the class and on the disk', () => {
  const old = {
    'pack.mcmeta': { pack: { pack_format: 1, description: '' } },
    'assets/inn/sounds.json': { 'Big Door': { sounds: ['Big Door'] } },
    'assets/inn/sounds/Big Door.ogg': 'audio',
  };
  const { paths, text, codesOf } = converted(testStack(old), 'forge');
  expect(text(paths[0]!)).toMatch(/DataGenerator generator[^]*add\("big_door"[^]*sound\("inn:big_door"\)/);
  expect(paths[1]).toBe('src/main/resources/assets/inn/sounds/big_door.ogg');
  expect(codesOf('inn:Big Door')).toEqual(['name-changed']);
});

test.each([
  ['neoforge', { minecraft: '1.19.2' }, 'for Minecraft 1.20.2 to'],
  ['forge', { package: 'com.new.mod' }, 'cannot be a Java package'],
  ['forge', { package: 'a; class B {}' }, 'cannot be a Java package'],
  ['froge', {}, 'Did you mean "forge"?'],
  ['ambientsounds6', {}, 'This pack converts to: bedrock, java, forge, neoforge.'],
])('%s with %o is refused', (target, options, message) => {
  expect(() => converted(testStack(PACK), target, options)).toThrow(message);
});

test('pack text stays text, and names become identifiers', () => {
  expect(stringLiteral('"\\u000a\n\tü')).toBe(String.raw`"\"\\u000a\n\u0009\u00fc"`);
  expect(['3d-inn', 'class', '-'].map(classNameOf)).toEqual(['Mod3dInn', 'Class', 'Mod']);
  expect(['3d-inn', 'class', '-'].map(packagePartOf)).toEqual(['mod_3d_inn', 'mod_class', 'mod__']);
});
