import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { locate } from '#shared/pack/location.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { nodeAt, textOf } from '#shared/text/json/tree.ts';

/** A new pack is described by its name, but those that the first release made have one of these. */
const STARTER_DESCRIPTION =
  /^((Forest, rain and caves|Forests, weather, caves and shores) for AmbientSounds \d|Ducks, frogs and cowbells for Entity Sound Features|Bells, chimes and a pond|My MAtmos soundpack)$/;

const PLACES = [
  [PACK_META_PATH, 'pack'],
  ['manifest.json', 'header'],
] as const;

export function starterDescriptionProblems({ files }: Pack): Problem[] {
  return PLACES.flatMap(([path, section]) => {
    const file = files.get(path);
    const node = file && nodeAt(jsonOf(file).root, [section, 'description']);
    const text = textOf(node) ?? '';
    if (!file || !STARTER_DESCRIPTION.test(text)) return [];
    const message = `Players will read the starter's description, "${text}". Write your own in ${path}.`;
    return { severity: 'warning', code: 'starter-description', location: locate(file, node), message };
  });
}
