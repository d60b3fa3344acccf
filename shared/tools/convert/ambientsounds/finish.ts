import { InputError } from '#shared/basics/input-error.ts';
import { firstGameOf } from '#shared/format-kit/mod-games.ts';
import { GameView } from '#shared/pack/container/game-view.ts';
import { packForVersion } from '#shared/pack/container/retarget.ts';
import { isAtLeast, requireGameVersion, targetVersionOf } from '#shared/pack/container/versions.ts';
import { PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { isAudioPath, isLitter, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { Project } from '#shared/project/project.ts';
import type { Job } from './job.ts';

const FIRST_GAME_OF_6 = firstGameOf('AmbientSounds 6');
const USUAL_GAME_OF_6 = '1.21.1';

const ownPackOf = ({ stack }: Job): Pack => (stack instanceof GameView ? stack.source.own : stack.own);

/**
 * The release that a pack for AmbientSounds 6 is made for: the chosen one, or the pack's own if the mod exists for it.
 */
export function gameFor6(job: Job, chosen: string | undefined): string {
  if (chosen === undefined) {
    const own = targetVersionOf(ownPackOf(job));
    return isAtLeast(own, FIRST_GAME_OF_6) ? own : USUAL_GAME_OF_6;
  }
  requireGameVersion(chosen);
  if (isAtLeast(chosen, FIRST_GAME_OF_6)) return chosen;
  throw new InputError(`AmbientSounds 6 does not exist for Minecraft ${chosen}. Give ${FIRST_GAME_OF_6} or later.`);
}

/** Audio, sounds.json and all else that is no part of the old engine. */
export function copyTheRest(job: Job, isOfOldEngine: (path: string) => boolean, game?: string): void {
  const own = ownPackOf(job);
  for (const [path, file] of (game === undefined ? own : packForVersion(own, game)).files) {
    if (isLitter(path) || isOfOldEngine(path) || job.output.has(path)) continue;
    if (path.startsWith(`${STUDIO_FOLDER}/`))
      job.output.leaveOut(file, 'Saved scenarios name the sounds and readings of the old engine.');
    else job.output.copy(file);
  }
}

/** The new pack on its own. An error that the conversion has brought in goes into the report. */
export function checkedResult({ output, source }: Job): Project {
  const project = new Project(new PackStack(output.asPack()));
  const known = new Set(source.problems.map(({ message }) => message));
  const lacksAudio = ![...source.stack.own.files.keys()].some(isAudioPath);
  for (const { severity, code, file, line, message } of project.problems) {
    if (lacksAudio && code === 'missing-file') continue;
    // The mod's own events are unknown until its jar is linked.
    if (severity !== 'error' || code === 'unknown-sound-event' || known.has(message)) continue;
    output.remark({
      fidelity: 'lost',
      code: 'error-in-result',
      subject: `${file}:${line}`,
      message: `The new pack has an error. ${message}`,
    });
  }
  return project;
}
