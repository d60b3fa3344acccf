import type { Handlers } from '#shared/ipc/channel.ts';
import { reviewExport } from '#shared/project/for-export.ts';
import { planConversion } from '../../convert/plan.ts';
import { openStack } from '../../workspace/open-pack.ts';
import type { EngineContext } from '../context.ts';
import type { controlChannels } from '../protocol.ts';

export const controlHandlers: Handlers<typeof controlChannels, EngineContext> = {
  'control:open': (input, context) => context.open(input),
  'control:set-bases': ({ bases }, { session }) => session.change((files) => files.setBases(bases)),
  'control:set-target': ({ version }, { session }) => session.change((files) => files.setTarget(version)),
  'control:update-drafts': (input, { session }) => session.change((files) => files.updateDrafts(input)),
  'control:refresh': (input, { session }) => session.change((files) => files.refresh(input)),
  'control:resend': (_, { session }) => session.resend(),
  'control:plan-export'({ hasDrafts }, { session: { files } }) {
    const { errors, warnings, ...review } = reviewExport(hasDrafts ? files.current : files.saved, files.targetVersion);
    return { ...review, errorCount: errors.length, warnings: warnings.map(({ message }) => message) };
  },
  'control:plan-conversion': async ({ path, basePaths, ...request }) =>
    planConversion(await openStack(path, basePaths), request),
  'control:ping': () => undefined,
};
