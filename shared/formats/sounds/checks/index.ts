import { asGameSees } from '#shared/pack/container/game-view.ts';
import { OLD_MOD_RELEASES, oldModReleasesOf } from '#shared/pack/container/mod-sources.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import type { Finding } from '#shared/pack/problem.ts';
import { audioFindings } from '#shared/sound-events/checks/audio.ts';
import { encodingFindings } from '#shared/sound-events/checks/encoding.ts';
import { subtitleFindings } from '#shared/sound-events/checks/subtitles.ts';
import { languageFilesIn } from '#shared/sound-events/languages.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import { audioUseFindings } from './audio-use.ts';
import { eventKeyFindings } from './event-keys.ts';
import { layoutFindings } from './layout.ts';
import { missingFileFindings } from './missing-files.ts';
import { packMetaFindings } from './pack-mcmeta.ts';
import { referenceFindings } from './references.ts';
import { checkSoundsFile } from './sounds-json.ts';

function findingsOnTarget(registry: Registry): Finding[] {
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
    ...audioUseFindings(registry),
    ...eventKeyFindings(registry),
  ];
}

const placeOf = ({ location }: Finding): string => `${location.file.path}:${location.start}`;

/** Where a mod's sources leave the release open, only what fails on every one of them is an error. */
export function checkSounds(registry: Registry): Finding[] {
  const { stack } = registry;
  const findings = findingsOnTarget(registry);
  if (oldModReleasesOf(stack.own) !== OLD_MOD_RELEASES || stack.version !== OLD_MOD_RELEASES.at(-1)) return findings;
  const errorsByRelease = OLD_MOD_RELEASES.map((release) => {
    const found = findingsOnTarget(registryOf(asGameSees(stack, release)));
    return new Set(found.filter(({ severity }) => severity === 'error').map(placeOf));
  });
  return findings.map((finding) => {
    const worksOn = OLD_MOD_RELEASES.find((_, index) => !errorsByRelease[index]?.has(placeOf(finding)));
    if (finding.severity !== 'error' || worksOn === undefined) return finding;
    const message = `${finding.message} That holds for Minecraft ${stack.version}, but not for ${worksOn}, and mcmod.info names no release.`;
    return { ...finding, severity: 'warning', message };
  });
}
