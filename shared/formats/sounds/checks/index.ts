import { PACK_META_PATH } from '../../../pack/container/pack-meta.ts';
import type { Finding } from '../../../pack/problem.ts';
import type { Registry } from '../registry.ts';
import { audioFindings } from './audio.ts';
import { layoutFindings } from './layout.ts';
import { missingFileFindings } from './missing-files.ts';
import { packMetaFindings } from './pack-mcmeta.ts';
import { referenceFindings } from './references.ts';
import { checkSoundsFile } from './sounds-json.ts';
import { subtitleFindings } from './subtitles.ts';

export function checkSounds(registry: Registry): Finding[] {
  const packMeta = registry.stack.own.files.get(PACK_META_PATH);
  return [
    ...(packMeta ? packMetaFindings(packMeta, registry) : []),
    ...layoutFindings(registry),
    ...registry.ownFiles.flatMap(checkSoundsFile),
    ...missingFileFindings(registry),
    ...referenceFindings(registry),
    ...subtitleFindings(registry),
    ...audioFindings(registry),
  ];
}
