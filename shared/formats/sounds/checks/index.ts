import { PACK_META_PATH } from '../../../pack/container/pack-meta.ts';
import type { Finding } from '../../../pack/problem.ts';
import { languageFilesIn } from '../languages.ts';
import type { Registry } from '../registry.ts';
import { audioFindings } from './audio.ts';
import { encodingFindings } from './encoding.ts';
import { layoutFindings } from './layout.ts';
import { missingFileFindings } from './missing-files.ts';
import { packMetaFindings } from './pack-mcmeta.ts';
import { referenceFindings } from './references.ts';
import { checkSoundsFile } from './sounds-json.ts';
import { subtitleFindings } from './subtitles.ts';

export function checkSounds(registry: Registry): Finding[] {
  const { stack, era, ownFiles } = registry;
  const packMeta = stack.own.files.get(PACK_META_PATH);
  const textFiles = [packMeta ?? [], ownFiles.map(({ file }) => file), languageFilesIn(stack.own, era)].flat();
  return [
    ...textFiles.flatMap(encodingFindings),
    ...(packMeta ? packMetaFindings(packMeta, registry) : []),
    ...layoutFindings(registry),
    ...ownFiles.flatMap(checkSoundsFile),
    ...missingFileFindings(registry),
    ...referenceFindings(registry),
    ...subtitleFindings(registry),
    ...audioFindings(registry),
  ];
}
