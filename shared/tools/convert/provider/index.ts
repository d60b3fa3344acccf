import { caselessNamer } from '#shared/basics/namer.ts';
import { audioIdOf, audioPathOf, keyOf, legalisedId, namespaceOf } from '#shared/minecraft/ids.ts';
import { GAME_VERSIONS, isAtLeast } from '#shared/pack/container/versions.ts';
import { languageFilesIn } from '#shared/sound-events/languages.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { soundsJsonNamespaceOf, type EventDefinition } from '#shared/sound-events/sounds-file.ts';
import type { Converter } from '../converter.ts';
import { ONLY_SOUNDS } from '../editions/other-files.ts';
import { isJavaPack, loadedEventsOf, logicCaveatOf, noteLostLogic, registryIn } from '../java-source.ts';
import { Notes, type Wording } from '../notes.ts';
import { Output } from '../output.ts';
import { classNameOf, packagePartOf, requirePackageName } from './java-text.ts';
import { FORGE, NEOFORGE, releaseFor, supports, type Loader } from './loaders.ts';
import { providerSource, type ProvidedEvent } from './provider-class.ts';

const RESOURCES = 'src/main/resources/';

const WORDING = {
  'event-kept': ['exact', 'The provider writes the same event.'],
  'name-changed': [
    'approximate',
    'From 1.13 a name has only lowercase letters, digits and _ . - /, so these were renamed.',
  ],
  'missing-file': [
    'approximate',
    'These name a file that is in no linked pack. Data generation stops at a file that it cannot find.',
  ],
  'no-sounds': ['lost', 'Data generation refuses an event without sounds. Silence it in a hand-written sounds.json.'],
  'name-taken': ['lost', 'From 1.13 these would have the name of another event.'],
  category: ['lost', 'From 1.9, whatever plays an event picks the volume slider.'],
} as const satisfies Wording<string>;

/** By namespace, and in each by key. */
function providedEventsOf(
  { stack }: Registry,
  definitions: readonly EventDefinition[],
  checksFiles: boolean,
  output: Output,
): Map<string, Map<string, ProvidedEvent>> {
  const byNamespace = new Map<string, Map<string, ProvidedEvent>>();
  for (const { id, location, values, entries } of definitions) {
    const notes = new Notes(output, WORDING, id, location);
    const [namespace, key] = [namespaceOf(legalisedId(id)), keyOf(legalisedId(id))];
    const events = byNamespace.get(namespace) ?? new Map<string, ProvidedEvent>();
    if (entries.length === 0 || events.has(key)) {
      notes.add(entries.length === 0 ? 'no-sounds' : 'name-taken');
      continue;
    }
    if ([id, ...entries.map(({ target }) => target)].some((name) => name !== legalisedId(name)))
      notes.add('name-changed');
    const missing = entries.find(
      ({ isReference, target }) =>
        !isReference && namespaceOf(target) !== 'minecraft' && !stack.top(audioPathOf(target)),
    );
    if (missing && checksFiles) notes.add('missing-file', missing.location);
    if ((values?.category ?? 'master') !== 'master') notes.add('category');
    notes.addIfExact('event-kept');
    const legal = entries.map((entry) => ({ ...entry, target: legalisedId(entry.target) }));
    events.set(key, { key, replace: values?.replace ?? false, subtitle: values?.subtitle, entries: legal });
    byNamespace.set(namespace, events);
  }
  return byNamespace;
}

/** The audio and the texts, where a mod keeps them. */
function copyResources({ stack, era }: Registry, output: Output): void {
  const languageFiles = new Set(languageFilesIn(stack.own, era));
  for (const [path, file] of stack.own.files) {
    const id = audioIdOf(path);
    if (id !== undefined) output.copy(file, RESOURCES + audioPathOf(legalisedId(id)));
    else if (languageFiles.has(file) && path.endsWith('.json')) output.copy(file, RESOURCES + path);
    else if (languageFiles.has(file)) output.leaveOut(file, 'From 1.13 the game reads only .json language files.');
    else if (path.startsWith('assets/') && soundsJsonNamespaceOf(path) === undefined)
      output.leaveOut(file, ONLY_SOUNDS);
  }
}

function providerConverter(loader: Loader): Converter {
  return {
    target: loader.target,
    title: `${loader.name} data generator`,
    description: 'A SoundDefinitionsProvider class for each namespace, with the audio, laid out as in a mod.',
    takes: 'a pack with a sounds.json',
    options: ['minecraft', 'package'],
    releases: GAME_VERSIONS.filter((release) => supports(loader, release)),
    isNoPack: true,
    caveatFor: logicCaveatOf,
    accepts: (project) => isJavaPack(project) && registryIn(project).ownFiles.length > 0,

    convert(project, options) {
      const [registry, output] = [registryIn(project), new Output()];
      const version = releaseFor(loader, options.minecraft, registry.stack.version);
      if (options.package !== undefined) requirePackageName(options.package);
      const definitions = loadedEventsOf(registry, output);
      const byNamespace = providedEventsOf(registry, definitions, !isAtLeast(version, '1.21.4'), output);
      const modId = [...byNamespace.keys()].find((namespace) => namespace !== 'minecraft') ?? 'sounds';
      const packageName = options.package ?? `com.example.${packagePartOf(modId)}`;
      const classNameFor = caselessNamer();
      for (const [namespace, byKey] of byNamespace) {
        const className = classNameFor(`${classNameOf(namespace)}SoundsProvider`);
        const source = providerSource({
          loader,
          version,
          packageName,
          className,
          namespace,
          events: [...byKey.values()],
        });
        output.text(`src/main/java/${packageName.replaceAll('.', '/')}/${className}.java`, source);
      }
      copyResources(registry, output);
      noteLostLogic(project, output);
      return output.finish();
    },
  };
}

export const PROVIDER_CONVERTERS: readonly Converter[] = [FORGE, NEOFORGE].map(providerConverter);
