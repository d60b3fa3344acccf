import { isAtLeast } from '#shared/pack/container/versions.ts';
import { DEFAULT_DISTANCE_BLOCKS } from '#shared/sound-events/declarations/sounds-json.ts';
import type { SoundEntry } from '#shared/sound-events/sounds-file.ts';
import { doubleLiteral, stringLiteral } from './java-text.ts';
import type { Loader } from './loaders.ts';

export interface ProvidedEvent {
  readonly key: string;
  readonly replace: boolean;
  readonly subtitle: string | undefined;
  /** Never empty. */
  readonly entries: readonly SoundEntry[];
}

export interface Provider {
  readonly loader: Loader;
  readonly version: string;
  readonly packageName: string;
  readonly className: string;
  readonly namespace: string;
  readonly events: readonly ProvidedEvent[];
}

/** A method may compile to at most 64 kB, and a sound with every setting takes about 50 bytes. */
const SOUNDS_PER_METHOD = 500;

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `    ${line}`);
const block = (head: string, body: readonly string[]): string[] => [`${head} {`, ...indented(body), '}'];

function soundCall({ target, isReference, volume, pitch, weight, stream, distanceBlocks, values }: SoundEntry): string {
  return [
    `sound(${stringLiteral(target)}${isReference ? ', SoundDefinition.SoundType.EVENT' : ''})`,
    volume === 1 ? '' : `.volume(${doubleLiteral(volume)})`,
    pitch === 1 ? '' : `.pitch(${doubleLiteral(pitch)})`,
    weight === 1 ? '' : `.weight(${weight})`,
    stream ? '.stream()' : '',
    distanceBlocks === DEFAULT_DISTANCE_BLOCKS ? '' : `.attenuationDistance(${distanceBlocks})`,
    values?.preload ? '.preload()' : '',
  ].join('');
}

function withCall(start: string, entries: readonly SoundEntry[], end: string): string[] {
  const calls = entries.map((entry, index) => soundCall(entry) + (index < entries.length - 1 ? ',' : `)${end};`));
  return [`${start}.with(`, ...indented(indented(calls))];
}

function inGroups<Item>(items: readonly Item[], soundCountOf: (item: Item) => number): Item[][] {
  const groups: Item[][] = [];
  let count = Infinity;
  for (const item of items) {
    count += soundCountOf(item);
    if (count > SOUNDS_PER_METHOD) {
      groups.push([]);
      count = soundCountOf(item);
    }
    groups.at(-1)?.push(item);
  }
  return groups;
}

/** `addMethod` takes what does not fit into one method, and gives the name to call it by. */
function eventLines(event: ProvidedEvent, addMethod: (body: string[]) => string): string[] {
  const { key, replace, subtitle, entries } = event;
  const settings = `${replace ? '.replace(true)' : ''}${subtitle === undefined ? '' : `.subtitle(${stringLiteral(subtitle)})`}`;
  const [add, definition] = [`add(${stringLiteral(key)}, `, `definition()${settings}`];
  if (entries.length <= SOUNDS_PER_METHOD) return withCall(add + definition, entries, ')');
  const filled = inGroups(entries, () => 1).reduce(
    (inner, group) => `${addMethod(withCall('return event', group, ''))}(${inner})`,
    definition,
  );
  return [`${add}${filled});`];
}

function methodsOf(events: readonly ProvidedEvent[]): string[][] {
  const helpers: string[][] = [];
  const addMethod = (body: string[]): string => {
    const name = `withSounds${helpers.length + 1}`;
    helpers.push(block(`private SoundDefinition ${name}(SoundDefinition event)`, body));
    return name;
  };
  const bodies = inGroups(events, ({ entries }) => entries.length).map((group) =>
    group.flatMap((event) => eventLines(event, addMethod)),
  );
  const parts = bodies.length > 1 ? bodies.map((body, index) => block(`private void addPart${index + 1}()`, body)) : [];
  const main = parts.length > 0 ? parts.map((_, index) => `addPart${index + 1}();`) : bodies.flat();
  return [['@Override', ...block('public void registerSounds()', main)], ...parts, ...helpers];
}

function registrationOf(className: string, version: string): string {
  if (isAtLeast(version, '1.21.4')) return `event.createProvider(${className}::new);`;
  const output = `event.getGenerator()${isAtLeast(version, '1.19.3') ? '.getPackOutput()' : ''}`;
  const side = isAtLeast(version, '1.19') ? 'event.includeClient(), ' : '';
  return `event.getGenerator().addProvider(${side}new ${className}(${output}, event.getExistingFileHelper()));`;
}

/** The source of a `SoundDefinitionsProvider`. It names sounds by strings, which every release accepts. */
export function providerSource({ loader, version, packageName, className, namespace, events }: Provider): string {
  const [outputType, output] = isAtLeast(version, '1.19.3') ? ['PackOutput', 'output'] : ['DataGenerator', 'generator'];
  const hasHelper = !isAtLeast(version, '1.21.4');
  const constructor = block(
    `public ${className}(${outputType} ${output}${hasHelper ? ', ExistingFileHelper helper' : ''})`,
    [`super(${output}, ${stringLiteral(namespace)}${hasHelper ? ', helper' : ''});`],
  );
  const namesDefinition = events.some(
    ({ entries }) => entries.length > SOUNDS_PER_METHOD || entries.some(({ isReference }) => isReference),
  );
  const imported = [
    hasHelper && 'ExistingFileHelper',
    namesDefinition && 'SoundDefinition',
    'SoundDefinitionsProvider',
  ];
  const members = [...constructor, ...methodsOf(events).flatMap((method) => ['', ...method])];
  return [
    `package ${packageName};`,
    '',
    `import net.minecraft.data.${outputType};`,
    ...imported.flatMap((name) => (name ? `import ${loader.apiPackage}.${name};` : [])),
    '',
    '/**',
    ` * Writes sounds.json, for ${loader.name} on Minecraft ${version}. Register it in GatherDataEvent${hasHelper ? '' : '.Client'}:`,
    ` * {@code ${registrationOf(className, version)}}`,
    ' */',
    ...block(`public class ${className} extends SoundDefinitionsProvider`, members),
    '',
  ].join('\n');
}
