import type { IsUsed } from '#shared/format-kit/format.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { OLD_MOD_RELEASES, oldModReleasesOf } from '#shared/pack/container/mod-sources.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { audioProblems } from '#shared/sound-events/checks/audio.ts';
import { encodingProblems } from '#shared/sound-events/checks/encoding.ts';
import { subtitleProblems } from '#shared/sound-events/checks/subtitles.ts';
import { languageFilesIn } from '#shared/sound-events/languages.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import { audioUseProblems } from './audio-use.ts';
import { doubledNamespaceProblems, idleEventProblems } from './event-keys.ts';
import { layoutProblems } from './layout.ts';
import { missingFileProblems } from './missing-files.ts';
import { packMetaProblems } from './pack-mcmeta.ts';
import { referenceProblems } from './references.ts';
import { checkSoundsFile } from './sounds-json.ts';
import { unusedAudioProblems } from './unused-audio.ts';

function problemsOnTarget(registry: Registry): Problem[] {
  const { stack, era, ownFiles } = registry;
  const packMeta = stack.own.files.get(PACK_META_PATH);
  const textFiles = [packMeta ?? [], ownFiles.map(({ file }) => file), languageFilesIn(stack.own, era)].flat();
  return [
    ...textFiles.flatMap(encodingProblems),
    ...(packMeta ? packMetaProblems(packMeta, registry) : []),
    ...layoutProblems(registry),
    ...ownFiles.flatMap(checkSoundsFile),
    ...missingFileProblems(registry),
    ...referenceProblems(registry),
    ...subtitleProblems(registry),
    ...audioProblems(registry),
    ...audioUseProblems(registry),
    ...doubledNamespaceProblems(registry),
  ];
}

const placeOf = ({ location }: Problem): string => `${location.file.path}:${location.start}`;

/** Where a mod's sources leave the release open, only what fails on every one of them is an error. */
export function checkSounds(registry: Registry): Problem[] {
  const { stack } = registry;
  const problems = problemsOnTarget(registry);
  if (oldModReleasesOf(stack.own) !== OLD_MOD_RELEASES || stack.version !== OLD_MOD_RELEASES.at(-1)) return problems;
  const errorsByRelease = OLD_MOD_RELEASES.map((release) => {
    const found = problemsOnTarget(registryOf(asGameSees(stack, release)));
    return new Set(found.filter(({ severity }) => severity === 'error').map(placeOf));
  });
  return problems.map((problem) => {
    const worksOn = OLD_MOD_RELEASES.find((_, index) => !errorsByRelease[index]?.has(placeOf(problem)));
    if (problem.severity !== 'error' || worksOn === undefined) return problem;
    const message = `${problem.message} That applies to Minecraft ${stack.version}, but not for ${worksOn}, and mcmod.info names no release.`;
    return { ...problem, severity: 'warning', message };
  });
}

export function checkUse(registry: Registry, isUsed: IsUsed): Problem[] {
  return [...idleEventProblems(registry, isUsed), ...unusedAudioProblems(registry, isUsed)];
}
