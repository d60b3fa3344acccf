import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Pack, PackStack } from '#shared/pack/pack-stack.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { documentIn } from '../documents.ts';
import type { Version } from '../names.ts';
import { engineFilesOf } from './layout.ts';

function versionShownBy(pack: Pack): Version | undefined {
  const files = engineFilesOf(pack);
  const shows5 = files.some(({ slot }) => !documentIn(slot, '6'));
  const shows6 = files.some(({ slot }) => !documentIn(slot, '5'));
  if (shows5 !== shows6) return shows5 ? '5' : '6';
  for (const { file } of files.filter(({ slot }) => slot === 'engine.json')) {
    const stated = textOf(childOf(jsonOf(file).root, 'version'));
    if (stated?.startsWith('2.')) return '5';
    if (stated?.startsWith('3.')) return '6';
  }
  if (files.some(({ slot, file }) => slot === 'blockgroups/' && jsonOf(file).text.includes('->'))) return '5';
  return shows6 ? '6' : undefined;
}

/** The lowest pack with any evidence decides, since it stands for the installed mod. */
export function detectVersion(stack: PackStack): Version {
  for (const pack of stack.packs) {
    const version = versionShownBy(pack);
    if (version) return version;
  }
  return '6';
}
