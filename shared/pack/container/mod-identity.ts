import { parse as parseToml } from 'smol-toml';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { nodeAt, textOf, type JsonPath } from '#shared/text/json/tree.ts';
import { contentOf, jsonOf, type PackFile } from '../pack-file.ts';
import type { Pack } from '../pack-stack.ts';

export interface ModIdentity {
  readonly id: string;
  readonly version?: string | undefined;
}

type Reader = (file: PackFile) => Partial<ModIdentity>;

const inJson =
  (owner: JsonPath, idKey: string): Reader =>
  (file) => {
    const at = (key: string): string | undefined => textOf(nodeAt(jsonOf(file).root, [...owner, key]));
    return { id: at(idKey), version: at('version') };
  };

const inToml: Reader = (file) => {
  try {
    const [{ modId, version }] = parseToml(contentOf(file).text).mods as [Record<string, unknown>];
    return {
      id: typeof modId === 'string' ? modId : undefined,
      version: typeof version === 'string' ? version : undefined,
    };
  } catch {
    return {};
  }
};

const READERS: Readonly<Record<string, Reader>> = {
  'fabric.mod.json': inJson([], 'id'),
  'quilt.mod.json': inJson(['quilt_loader'], 'id'),
  'META-INF/neoforge.mods.toml': inToml,
  'META-INF/mods.toml': inToml,
  'mcmod.info': inJson([0], 'modid'),
};

/** Forge fills in `${file.jarVersion}` from here. */
function jarVersionOf({ files }: Pack): string | undefined {
  const file = files.get('META-INF/MANIFEST.MF');
  const content = file && attempt(() => contentOf(file));
  return content instanceof InputError ? undefined : /^Implementation-Version: *(\S+)/m.exec(content?.text ?? '')?.[1];
}

/** What a mod's jar calls itself. Undefined for any other pack. */
export const modIdentityOf = memoize((pack: Pack): ModIdentity | undefined => {
  for (const [path, read] of Object.entries(READERS)) {
    const file = pack.files.get(path);
    const { id, version } = file ? read(file) : {};
    if (id) return { id, version: version?.includes('${') ? jarVersionOf(pack) : version };
  }
  return undefined;
});
