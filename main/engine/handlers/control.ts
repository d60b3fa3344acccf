import type { Handlers } from '#shared/ipc/channel.ts';
import { PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { projectAsExported, reviewExport } from '#shared/project/for-export.ts';
import type { Project } from '#shared/project/project.ts';
import { comparePacks } from '#shared/tools/compare/compare.ts';
import { releaseNotesOf } from '#shared/tools/compare/release-notes.ts';
import { planConversion, usesSave } from '../../convert/plan.ts';
import { openWorld } from '../../saves/open-world.ts';
import { openPack, openStack } from '../../workspace/open-pack.ts';
import { inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';
import type { controlChannels } from '../protocol.ts';

export const controlHandlers: Handlers<typeof controlChannels, EngineContext> = {
  'control:open': (input, context) => context.open(input),
  'control:set-bases': ({ bases }, { session }) => session.change((files) => files.setBases(bases)),
  'control:set-target': ({ version }, { session }) => session.change((files) => files.setTarget(version)),
  'control:set-other': (input, { session }) => session.setOtherPack(input),
  'control:set-save': ({ path }, { session }) => session.setSave(path),
  'control:update-drafts': (input, { session }) => session.change((files) => files.updateDrafts(input)),
  'control:refresh': (input, { session }) => session.change((files) => files.refresh(input)),
  'control:resend': (_, { session }) => session.resend(),
  'control:plan-export'({ hasDrafts }, { session: { files } }) {
    const { errors, warnings, ...review } = reviewExport(hasDrafts ? files.current : files.saved, files.targetVersion);
    return { ...review, errorCount: errors.length, warnings: warnings.map(({ message }) => message) };
  },
  async 'control:draft-changes'({ earlierPath }, { session: { files } }) {
    const { own, bases } = files.current;
    const earlier = earlierPath === undefined ? { ...own, files: new Map() } : await openPack(earlierPath);
    const asExported = (pack: Pack): Project => projectAsExported(new PackStack(pack, bases), files.targetVersion);
    return releaseNotesOf(await inSlices(comparePacks(asExported(earlier), asExported(own))));
  },
  'control:plan-conversion': async ({ path, basePaths, savePath, ...request }) => {
    const stack = await openStack(path, basePaths);
    const save = savePath !== undefined && usesSave(stack, request) ? await openWorld(savePath, stack) : undefined;
    return planConversion(stack, request, save);
  },
  'control:ping': () => undefined,
};
