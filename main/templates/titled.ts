import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { fileFromText, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { packOf, type Pack } from '#shared/pack/pack-stack.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { applyEdits } from '#shared/text/text-edit.ts';

/** Where a pack tells players what it is. */
const LABELS: readonly (readonly [file: string, JsonPath])[] = [
  [PACK_META_PATH, ['pack', 'description']],
  ['manifest.json', ['header', 'name']],
  ['manifest.json', ['header', 'description']],
  ['assets/matmos/mat_pack.json', ['metadata', 'name']],
];

/** A starter under the author's name for it, so that its own description is never published as theirs. */
export function titled({ files }: Pack, title: string): Pack {
  const relabel = (file: PackFile, [path, place]: (typeof LABELS)[number]): PackFile => {
    if (path !== file.path) return file;
    const document = jsonOf(file);
    return fileFromText(path, { text: applyEdits(document.text, setValue(document, place, title)), encoding: 'utf-8' });
  };
  return packOf(
    title,
    Array.from(files.values(), (file) => LABELS.reduce(relabel, file)),
  );
}
