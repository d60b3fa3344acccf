import { join } from 'node:path';
import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import type { Random } from '#shared/basics/random.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import { packOf, PackStack, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { isAudioPath, isTextPath, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { Project } from '#shared/project/project.ts';
import { decodeText } from '#shared/text/encoding.ts';
import { javaRegex } from '#shared/text/java-regex.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { parseProperties } from '#shared/text/properties/parse.ts';
import { parseSnbt, printSnbt } from '#shared/text/snbt/snbt.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { PRESETS } from '#shared/world/presets.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { listDemos, templatePackOf, type Template } from '#main/templates/templates.ts';
import { ROOT } from '../lib/root.ts';
import { exercise } from './exercise.ts';
import { below, jumble, mutateBytes, mutateText, pick } from './mutations.ts';
import { saveTarget } from './saves.ts';
import type { FuzzInput, FuzzTarget } from './target.ts';

const PACKS_FOLDER = join(ROOT, 'packs');

const starterPackOf = (name: string): Pack => templatePackOf(PACKS_FOLDER, name);

const unreadable = (file: PackFile): PackFile => ({
  ...file,
  read() {
    throw new InputError(`Could not read ${file.path}: permission was denied.`);
  },
});

export function packTarget(clean: Pack, scenario: Scenario = {}): FuzzTarget {
  const { name } = clean;
  const base = packOf(
    'base',
    Array.from(clean.files.values(), (file) => ({ ...file, basePack: 'base' })),
  );
  const project = new Project(new PackStack(clean));
  const paths = [...clean.files.keys()].filter((path) => !path.startsWith(STUDIO_FOLDER));
  const textPaths = paths.filter((path) => project.documentTypeOf(path));
  const words = [...new Set(project.symbols().definitions.map((definition) => definition.name))];
  const scenarios = [scenario, {}, ...Object.values(PRESETS).map(({ world }) => ({ ...scenario, world }))];

  function mutated(file: PackFile, random: Random, input: FuzzInput): PackFile | undefined {
    const { path } = file;
    const draws = random();
    input.set(path, undefined);
    if (draws < 0.06) return draws < 0.03 ? undefined : unreadable(file);
    const subject = { path, text: decodeText(file.read()).text, type: project.documentTypeOf(path), words };
    const isAsText = isTextPath(path) && draws > 0.08;
    const bytes = isAsText ? Buffer.from(mutateText(subject, random)) : mutateBytes(file.read(), random);
    input.set(path, bytes);
    return fileFromBytes(path, bytes);
  }

  return {
    name,
    run(random, input) {
      let [pack, path] = [clean, ''];
      for (let count = 1 + below(4, random); count > 0; count--) {
        if (path === '' || random() < 0.5) path = pick(random() < 0.9 ? textPaths : paths, random) ?? '';
        const file = pack.files.get(path);
        const isLost = input.has(path) && !input.get(path);
        if (file && !isLost) pack = packWith(pack, [[path, mutated(file, random, input)]]);
      }
      exercise(new PackStack(pack, random() < 0.2 ? [base] : []), path, pick(scenarios, random) ?? {}, random);
    },
  };
}

function textTarget(name: string, read: (text: string) => unknown): FuzzTarget {
  return {
    name,
    run(random, input) {
      const text = Array.from({ length: 1 + below(4, random) }, () => jumble(random)).join('a');
      const repeated = random() < 0.02 ? text.repeat(5000) : text;
      input.set(name, Buffer.from(repeated));
      read(repeated);
    },
  };
}

function oggTarget(template: Template): FuzzTarget {
  const files = [...starterPackOf(template.name).files.values()].filter(({ path }) => isAudioPath(path));
  const shortest = files.sort((a, b) => a.sizeBytes - b.sizeBytes).slice(0, 4);
  return {
    name: 'ogg',
    run(random, input) {
      const bytes = mutateBytes(pick(shortest, random)?.read() ?? new Uint8Array(), random);
      input.set('a.ogg', bytes);
      // A fault of ours would otherwise pass for a file that cannot be read.
      const damage = oggDamageOf(fileFromBytes('a.ogg', bytes));
      if (damage?.kind === 'unreadable') throw new Error(damage.defect);
    },
  };
}

/** Each parser on its own, and each starter pack through every format that it holds. */
export function fuzzTargets(): FuzzTarget[] {
  const templates = listDemos(PACKS_FOLDER);
  return [
    textTarget('json', (text) => parseJson(text).syntaxIssues.map(({ fix }) => applyEdits(text, fix?.edits ?? []))),
    textTarget('java-regex', (text) => {
      const regex = javaRegex(text);
      return regex instanceof RegExp && regex.test('minecraft:plains');
    }),
    textTarget('properties', parseProperties),
    textTarget('snbt', (text) => attempt(() => printSnbt(parseSnbt(text)))),
    ...templates.slice(0, 1).map(oggTarget),
    saveTarget(() => starterPackOf('ambientsounds6')),
    ...templates.map(({ name, scenario }) => packTarget(starterPackOf(name), scenario)),
  ];
}
