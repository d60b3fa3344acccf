import { InputError } from '#shared/basics/input-error.ts';
import { validated } from '#shared/basics/validate.ts';
import { formatById } from '#shared/formats/index.ts';
import type { VolumeControl } from '#shared/format-kit/levels.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { turnedBy } from '#shared/tools/loudness/turn.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { engineChannels } from '#shared/ipc/engine.ts';
import type { OutlineItem } from '#shared/pack/outline.ts';
import type { EngineContext } from '../context.ts';
import { formatOf, type EngineSession } from '../session.ts';

export function itemAt(
  items: readonly OutlineItem[] | undefined,
  [key, ...rest]: readonly string[],
): OutlineItem | undefined {
  const item = items?.find((candidate) => candidate.key === key);
  return rest.length === 0 ? item : itemAt(item?.children, rest);
}

function volumeControlsOf(session: EngineSession, { formatId, soundId }: SoundAddress): VolumeControl[] {
  const loaded = session.project.formatWithId(formatId);
  return loaded?.format.live?.levels?.controls(loaded.model, session.settledPreview.scenario, soundId) ?? [];
}

export const engineHandlers: Handlers<typeof engineChannels, EngineContext> = {
  'engine:set-preview': (request, { session }) => session.setPreview(request),

  'engine:audition': ({ cue }, { session }) =>
    session.settledPreview.performance.act((performance) => performance.audition(cue)),

  'engine:steer-audition': ({ gain, position }, { session }) =>
    session.settledPreview.performance.act((performance) => performance.steerAudition(gain, position)),

  'engine:trigger': ({ formatId, event }, { session }) => session.settledPreview.performance.trigger(formatId, event),

  'engine:read-audio'({ path, revision, startByte, endByte }, { session }) {
    const copies = [session.playingProject, ...session.baselines.projects].map(({ stack }) => stack.top(path));
    const file = copies.find((copy) => copy && copy.revision === revision) ?? copies[0];
    if (!file) throw new InputError(`${path} is in no linked pack.`);
    // A copy, because a view would take its whole buffer across with it.
    return new Uint8Array(file.read(startByte, endByte));
  },

  'engine:run-action'({ formatId, keys, title, name }, { session }) {
    const { format, model } = formatOf(session.project, formatId);
    const action = itemAt(format.outline(model), keys)?.actions?.find((candidate) => candidate.title === title);
    if (!action) throw new InputError(`"${title}" is no longer possible, because the item has changed.`);
    return action.run(name);
  },

  'engine:volume-controls': (sound, { session }) =>
    volumeControlsOf(session, sound).map(({ label, note, headroomDecibels }) => ({ label, note, headroomDecibels })),

  'engine:turn-volume'({ label, decibels, ...sound }, { session }) {
    const control = volumeControlsOf(session, sound).find((one) => one.label === label);
    if (!control) throw new InputError(`${sound.soundId} is no longer in the pack.`);
    return turnedBy(control, decibels);
  },

  'engine:fix'({ file, start, message }, { session }) {
    const problem = session.project.problems.find(
      (candidate) => candidate.file === file && candidate.start === start && candidate.message === message,
    );
    if (!problem?.fix) throw new InputError('That fix no longer applies, because the file has changed.');
    return problem.fix;
  },

  'engine:query'({ formatId, name, input }, { session }) {
    const { project } = session;
    const format = formatById(formatId);
    const query = format?.queries && Object.hasOwn(format.queries, name) ? format.queries[name] : undefined;
    const loaded = project.formatWithId(formatId);
    // A view goes on asking until it hears that its format has left the pack.
    if (!format || !(loaded || query?.worksInAnyPack)) return undefined;
    const model = loaded?.model ?? format.load(project.stack);
    if (!query) throw new InputError(`${format.title(model)} has no query "${name}".`);
    return query.run(model, validated(query.input, input, `The query "${name}"`), session.settledPreview.scenario);
  },
};
