import { respelling } from '#shared/format-kit/fixes.ts';
import { bedrockGameEvents } from '#shared/minecraft/sounds/bedrock.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { readErrorProblem } from '#shared/schema/read-error.ts';
import { parseReadError } from '#shared/schema/read.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { Catalogue } from '../catalogue.ts';
import { BEDROCK_JSON } from '../declarations/reader.ts';
import { usesInFile } from '../event-uses.ts';

// The files that say when an event plays.

const BINDING_PATHS = ['sounds.json', 'sounds/music_definitions.json'];
/** The keys that each section takes. Bindings go under the first. */
const SECTION_KEYS = { individual_event_sounds: ['events'], entity_sounds: ['entities', 'defaults'] };

function* levelProblems(file: PackFile): Iterable<Problem> {
  for (const [section, keys] of Object.entries(SECTION_KEYS)) {
    const node = childOf(jsonOf(file).root, section);
    for (const { key } of node?.kind === 'object' ? node.members : []) {
      if (keys.includes(key.value)) continue;
      const location = locate(file, key);
      const { question = `It belongs one level down, inside "${keys[0]}".`, fix } = respelling(
        location,
        key.value,
        keys,
      );
      const message = `The game ignores "${key.value}" directly under "${section}". ${question}`;
      yield { severity: 'warning', code: 'unknown-key', location, message, fix };
    }
  }
}

/** A name that is like none of the pack's may be another pack's. */
function* misspeltEventProblems(file: PackFile, { events, own }: Catalogue): Iterable<Problem> {
  const ownNames = own?.events.map(({ name }) => name) ?? [];
  for (const { name, location } of usesInFile(file)) {
    if (name === '' || events.has(name)) continue;
    const { question, fix } = respelling(location, name, ownNames);
    if (!question || bedrockGameEvents().has(name)) continue;
    const message = `Neither the game nor a linked pack defines the event "${name}", so this is silent. ${question}`;
    yield { severity: 'warning', code: 'unknown-event', location, message, fix };
  }
}

export function bindingProblems(catalogue: Catalogue): Problem[] {
  return BINDING_PATHS.flatMap((path) => catalogue.stack.own.files.get(path) ?? []).flatMap((file) => {
    const readError = parseReadError(file, BEDROCK_JSON.dialect);
    if (readError)
      return readErrorProblem(readError, 'Until then the game plays nothing that this file asks for.', false);
    return [...levelProblems(file), ...misspeltEventProblems(file, catalogue)];
  });
}
