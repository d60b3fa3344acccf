import type { Handlers } from '#shared/ipc/channel.ts';
import { countBySeverity } from '#shared/pack/problem.ts';
import { Project } from '#shared/project/project.ts';
import type { EngineContext } from '../context.ts';
import type { controlChannels } from '../protocol.ts';

export const controlHandlers: Handlers<typeof controlChannels, EngineContext> = {
  'control:open': (input, context) => context.open(input),
  'control:set-bases': ({ bases }, { session }) => session.change((files) => files.setBases(bases)),
  'control:update-drafts': (input, { session }) => session.change((files) => files.updateDrafts(input)),
  'control:refresh': (input, { session }) => session.change((files) => files.refresh(input)),
  'control:resend': (_, { session }) => session.resend(),
  'control:count-errors'(_, { session }) {
    const project = session.files.hasDrafts ? new Project(session.files.saved) : session.project;
    return countBySeverity(project.problems).error;
  },
  'control:ping': () => undefined,
};
