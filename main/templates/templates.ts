import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '#shared/basics/input-error.ts';
import { validated } from '#shared/basics/validate.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import type { ModIdentity } from '#shared/pack/container/mod-identity.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { fileFromBytes, fileFromText } from '#shared/pack/pack-file.ts';
import { packOf, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { MOD_RECORD_PATH, modRecordText } from '#shared/project/mod-record.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import { failureTo } from '../system/system-error.ts';
import { listFolderFiles } from '../workspace/folder-pack.ts';
import { writeNewFolder } from '../workspace/new-folder.ts';
import { titled } from './titled.ts';

const MANIFEST_FILE = 'template.json';
const AUDIO_FOLDER = 'audio';

const manifestSchema = z.strictObject({
  title: z.string(),
  description: z.string(),
  /** Lower comes first in the list. */
  rank: z.number(),
  /** A start for the author's own work. The others are demos. */
  isEmpty: z.boolean().default(false),
  scenario: scenarioSchema,
  /** Path in the new pack → file in the audio folder, which all templates share. */
  audio: z.record(z.string(), z.string()).default({}),
  /** Files in which each UUID is replaced, since the game takes two packs with one UUID for the same pack. */
  newUuidsIn: z.array(z.string()).default([]),
});

type Manifest = z.output<typeof manifestSchema>;

export interface Template {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly isEmpty: boolean;
  /** What the preview starts with. */
  readonly scenario: Scenario;
}

function readManifests(packsFolder: string): Map<string, Manifest> {
  const pathOf = (name: string): string => join(packsFolder, name, MANIFEST_FILE);
  const read = (name: string): Manifest =>
    validated(manifestSchema, JSON.parse(readFileSync(pathOf(name), 'utf8')), `The template "${name}"`);
  try {
    const names = readdirSync(packsFolder).filter((name) => existsSync(pathOf(name)));
    const manifests = names.sort(byCodeUnit).map((name) => [name, read(name)] as const);
    return new Map(manifests.sort(([, a], [, b]) => a.rank - b.rank));
  } catch (error) {
    throw failureTo(`read the templates in ${packsFolder}`, error);
  }
}

const templateOf = (name: string, { title, description, isEmpty, scenario }: Manifest): Template => ({
  name,
  title,
  description,
  isEmpty,
  scenario,
});

/** Every folder of `packsFolder` that has a template.json, the best first pack first. */
export function listTemplates(packsFolder: string): Template[] {
  return Array.from(readManifests(packsFolder), ([name, manifest]) => templateOf(name, manifest));
}

/** The templates that come with sounds. */
export const listDemos = (packsFolder: string): Template[] =>
  listTemplates(packsFolder).filter(({ isEmpty }) => !isEmpty);

function unknownTemplate(name: string, knownNames: readonly string[]): InputError {
  const meant = closestWord(name, knownNames);
  const hint = meant ? `Did you mean "${meant}"?` : `The templates are: ${knownNames.join(', ')}.`;
  return new InputError(`There is no template "${name}". ${hint}`);
}

const withNewUuids = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString().replaceAll(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, () => randomUUID()));

/** Plain reads rather than `cp`, which cannot see into the packaged app's archive. */
function readTemplate(packsFolder: string, name: string, { audio, newUuidsIn }: Manifest): Pack {
  try {
    const ownFiles = listFolderFiles(join(packsFolder, name)).filter(({ path }) => path !== MANIFEST_FILE);
    const sources = [
      ...ownFiles.map(({ path }) => [path, join(name, path)] as const),
      ...Object.entries(audio).map(([path, file]) => [path, join(AUDIO_FOLDER, file)] as const),
    ];
    return packOf(
      name,
      sources.map(([path, source]) => {
        const bytes = readFileSync(join(packsFolder, source));
        return fileFromBytes(path, newUuidsIn.includes(path) ? withNewUuids(bytes) : bytes);
      }),
    );
  } catch (error) {
    throw failureTo(`read the template "${name}"`, error);
  }
}

function manifestOf(packsFolder: string, name: string): Manifest {
  const manifests = readManifests(packsFolder);
  const manifest = manifests.get(name);
  if (!manifest) throw unknownTemplate(name, [...manifests.keys()]);
  return manifest;
}

/** What a new pack of this template would hold. */
export const templatePackOf = (packsFolder: string, name: string): Pack =>
  readTemplate(packsFolder, name, manifestOf(packsFolder, name));

/**
 * Makes a pack in `folder`, which must be empty or not exist. Returns the template that it used. Without `minecraft`, a
 * demo keeps its own release and an empty pack is for the newest. `mods` are recorded as the mods that it patches.
 */
export async function createFromTemplate(
  packsFolder: string,
  name: string,
  folder: string,
  minecraft?: string,
  mods: readonly ModIdentity[] = [],
): Promise<Template> {
  const manifest = manifestOf(packsFolder, name);
  const pack = packForVersion(readTemplate(packsFolder, name, manifest), minecraft);
  const record =
    mods.length > 0 ? fileFromText(MOD_RECORD_PATH, { text: modRecordText(mods), encoding: 'utf-8' }) : undefined;
  const { files } = titled(packWith(pack, [[MOD_RECORD_PATH, record]]), basename(resolve(folder)));
  await writeNewFolder({ folder, files, doing: `create ${folder}` });
  return templateOf(name, manifest);
}
