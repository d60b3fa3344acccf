import { unusedName } from '#shared/basics/words.ts';
import { editChange, type Change, type FileChange } from '#shared/pack/change.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { SymbolKind } from '#shared/pack/symbols.ts';
import { LayeredFile, valueOfFile } from '#shared/schema/layered-file.ts';
import { appendItem, inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { isList, jsonValueOf, valueAt } from '#shared/text/json/value.ts';
import { applyEdits, type TextEdit } from '#shared/text/text-edit.ts';
import { DOCUMENTS_6 } from '../documents.ts';
import { CONFIG_PATH, engineFilesOf, pathOf, type Slot } from '../load/layout.ts';
import type { AmbientModel, Engine } from '../model.ts';
import { BLOCK_GROUP, BUILT_IN_ENGINE, CATEGORY, COLLECTION, FEATURE, REGION } from '../names.ts';
import { isSingleEngine } from '../release.ts';

const KINDS: Partial<Record<Slot, SymbolKind>> = {
  'regions/': REGION,
  'features/': FEATURE,
  'blockgroups/': BLOCK_GROUP,
  'sound_collections/': COLLECTION,
  'sound_categories/': CATEGORY,
};

/** The opened pack's config.json leaves out the engine of the linked mod. */
export function displacesModEngine({ stack, config }: AmbientModel): boolean {
  const isModLinked = stack.bases.some(({ files }) => files.has(pathOf(BUILT_IN_ENGINE, 'engine.json')));
  return isModLinked && stack.own.files.has(CONFIG_PATH) && config?.engines?.includes(BUILT_IN_ENGINE) === false;
}

/** Moves an engine's definitions into the mod's. A name that the mod uses gets the engine's name in front. */
function moveIntoModEngine({ stack }: AmbientModel, engine: Engine): FileChange[] {
  const files = engineFilesOf(stack.own).filter((file) => file.engine === engine.name);
  const isInMod = (slot: Slot, name: string): boolean => stack.top(pathOf(BUILT_IN_ENGINE, slot, name)) !== undefined;
  const newNames = new Map<string, string>();
  for (const { slot, name } of files) {
    const isTaken = (other: string): boolean =>
      isInMod(slot, other) || stack.own.files.has(pathOf(engine.name, slot, other));
    if (KINDS[slot] && isInMod(slot, name))
      newNames.set(`${KINDS[slot]} ${name}`, unusedName(`${engine.name}_${name}`, isTaken));
  }
  const renamesIn = (file: PackFile): TextEdit[] =>
    (engine.files.find((reading) => reading.file === file)?.references ?? []).flatMap(({ kind, name, location }) => {
      const newName = newNames.get(`${kind} ${name}`);
      return newName === undefined ? [] : { start: location.start, end: location.end, text: JSON.stringify(newName) };
    });

  return files.flatMap(({ slot, name, file }): FileChange[] => {
    const [{ path }, edits] = [file, renamesIn(file)];
    const to = pathOf(BUILT_IN_ENGINE, slot, newNames.get(`${KINDS[slot]} ${name}`) ?? name);
    if (slot === 'engine.json') return [{ kind: 'delete', path }];
    if (!stack.top(to))
      return [...(edits.length > 0 ? [{ kind: 'edit', path, edits } as const] : []), { kind: 'move', path, to }];
    if (slot !== 'dimensions/') return [];
    // Only one dimension is ever used, so the mod's stays and gains the regions of this one.
    const renamed =
      edits.length > 0 ? jsonValueOf(parseJson(applyEdits(jsonOf(file).text, edits)).root) : valueOfFile(file);
    const regions = valueAt(renamed, ['regions']);
    const additions = (isList(regions) ? regions : []).map(
      (region): JsonEditor =>
        (json) =>
          appendItem(json, ['regions'], region),
    );
    const patch = LayeredFile.in(stack, to, DOCUMENTS_6[slot]).edit((json) => inSequence(json, additions));
    return [...patch, { kind: 'delete', path }];
  });
}

/** For a model that `displacesModEngine`. */
export function keepModEngineFix(model: AmbientModel): Change | undefined {
  const { stack, version, config, engines } = model;
  const configFile = stack.own.files.get(CONFIG_PATH);
  if (!configFile || isSingleEngine(stack, version)) return undefined;
  const engine = engines.find(({ name }) => name === config?.engines?.[0]);
  const isOwn = engine?.files.every(({ file }) => file.basePack === undefined);
  const isSound = engines.every(({ problems }) => !problems.some(({ breaksFile }) => breaksFile));
  if (version === '5' || config?.engines?.length !== 1 || !engine || !isOwn || !isSound) {
    const edits = appendItem(jsonOf(configFile), ['engines'], BUILT_IN_ENGINE);
    return editChange('List the mod’s engine too', configFile, edits);
  }
  return {
    title: 'Add my sounds to the mod’s engine',
    files: [...moveIntoModEngine(model, engine), { kind: 'delete', path: configFile.path }],
  };
}
