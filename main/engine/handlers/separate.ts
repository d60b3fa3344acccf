import { InputError } from '#shared/basics/input-error.ts';
import type { Work } from '#shared/basics/work.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { separateChannels, SeparateInput } from '#shared/ipc/separate.ts';
import type { Change } from '#shared/pack/change.ts';
import type { Project } from '#shared/project/project.ts';
import { testsOfMarks } from '#shared/tools/separate/mark-tests.ts';
import { projectAfter, separate, type SeparationRequest } from '#shared/tools/separate/separate.ts';
import { inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';
import type { EngineSession } from '../session.ts';

const requestOf = ({ formatId, subject, marks }: SeparateInput, session: EngineSession): SeparationRequest => ({
  formatId,
  subject,
  marks: marks.map((mark) => ({ ...mark, scenario: session.parseScenario(mark.scenario) })),
});

function* changeOf(
  project: Project,
  request: SeparationRequest,
  words: string | undefined,
  savesTests: boolean,
): Work<Change> {
  const { status, offers } = yield* separate(project, request);
  const offer = offers.find((one) => one.words === words);
  if (!offer && status !== 'done')
    throw new InputError('The pack has changed, and that edit no longer fits the marks.');
  const edits = offer?.files ?? [];
  const tests = savesTests ? yield* testsOfMarks(projectAfter(project, edits), request) : [];
  return {
    title: offer ? `Play ${request.subject} ${offer.words}` : 'Save the marks as tests',
    files: [...edits, ...tests],
  };
}

export const separateHandlers: Handlers<typeof separateChannels, EngineContext> = {
  'separate:offers': (input, { session }) => inSlices(separate(session.project, requestOf(input, session))),

  async 'separate:change'({ words, savesTests, ...input }, { session }) {
    for (;;) {
      const { project } = session;
      const change = await inSlices(changeOf(project, requestOf(input, session), words, savesTests));
      // The edits are to the texts as they were, and the author may have typed meanwhile.
      if (session.project === project) return change;
    }
  },
};
