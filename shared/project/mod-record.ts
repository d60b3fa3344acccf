import { memoize } from '#shared/basics/memoize.ts';
import { note, warning } from '#shared/format-kit/problems.ts';
import { rootOf } from '#shared/minecraft/data-files.ts';
import { addedBiomesOf } from '#shared/minecraft/linked-biomes.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { modIdentityOf, type ModIdentity } from '#shared/pack/container/mod-identity.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { STUDIO_FOLDER } from '#shared/pack/paths.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { childOf, itemsOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { editBetween } from '#shared/text/text-edit.ts';

// Which mods a pack is a patch for. Where they lie is in the app's settings, since it differs on every computer.

export const MOD_RECORD_PATH = `${STUDIO_FOLDER}/mods.json`;
export const AMBIENCE_MOD_ID = 'ambientsounds';

const AMBIENCE_FILES = ['config.json', 'engine.json'].map((name) => `assets/${AMBIENCE_MOD_ID}/${name}`);

export const hasAmbienceEngine = ({ files }: Pack): boolean => AMBIENCE_FILES.some((path) => files.has(path));

/** A data pack or an unpacked mod has no manifest, and goes by what it holds. */
export const identityOf = memoize((pack: Pack): ModIdentity => {
  const named = modIdentityOf(pack);
  if (named) return named;
  if (hasAmbienceEngine(pack)) return { id: AMBIENCE_MOD_ID };
  const [biome] = addedBiomesOf(pack);
  return { id: biome ? namespaceOf(biome) : pack.name.replace(/\.(zip|jar)$/i, '') };
});

export const modInWords = ({ id, version }: ModIdentity): string => (version ? `${id} ${version}` : id);

export function modRecordText(mods: readonly ModIdentity[]): string {
  const distinct = new Map(mods.map(({ id, version }) => [id, { id, ...(version !== undefined && { version }) }]));
  return printJsonFile({ mods: [...distinct.values()] });
}

const entriesIn = (file: PackFile | undefined): (ModIdentity & { readonly node: JsonNode })[] =>
  itemsOf(childOf(rootOf(file), 'mods')).flatMap((node) => {
    const [id, version] = [textOf(childOf(node, 'id')), textOf(childOf(node, 'version'))];
    return id ? { id, version, node } : [];
  });

const recordedModsOf = (pack: Pack): ModIdentity[] =>
  entriesIn(pack.files.get(MOD_RECORD_PATH)).map(({ id, version }) => ({ id, version }));

export function missingModsOf(own: Pack, bases: readonly Pack[]): ModIdentity[] {
  return recordedModsOf(own).filter(({ id }) => !bases.some((base) => identityOf(base).id === id));
}

export function checkModRecord({ own, bases }: PackStack): Problem[] {
  const file = own.files.get(MOD_RECORD_PATH);
  if (!file) return [];
  const entries = entriesIn(file);
  const linked = new Map(bases.map((base) => [identityOf(base).id, identityOf(base)]));
  const rewritten = (title: string, mods: readonly ModIdentity[]): Change =>
    editChange(title, file, [editBetween(jsonOf(file).text, modRecordText(mods))]);
  const problems = entries.flatMap((entry): Problem[] => {
    const [present, location] = [linked.get(entry.id), locate(file, childOf(entry.node, 'id'))];
    if (!present) {
      const message = `This pack is a patch for ${modInWords(entry)}, which is not linked. Link it as a base pack, or give it with --base.`;
      return [
        warning(
          'missing-mod',
          location,
          message,
          rewritten(
            `Forget ${entry.id}`,
            entries.filter((other) => other !== entry),
          ),
        ),
      ];
    }
    if (!present.version || !entry.version || present.version === entry.version) return [];
    const message = `This pack was made for ${modInWords(entry)}, but ${present.version} is linked.`;
    return [
      note('other-mod-version', location, message, rewritten(`Record ${modInWords(present)}`, [...entries, present])),
    ];
  });
  const unrecorded = bases
    .filter((base) => addedBiomesOf(base).length > 0)
    .map(identityOf)
    .filter(({ id }) => !entries.some((entry) => entry.id === id));
  return [
    ...problems,
    ...unrecorded.map((mod) =>
      note(
        'unrecorded-mod',
        locate(file),
        `${modInWords(mod)} adds biomes and is linked, but is not among the mods that this pack is for.`,
        rewritten(`Record ${modInWords(mod)}`, [...entries, mod]),
      ),
    ),
  ];
}
