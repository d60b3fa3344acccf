import { memoize } from '#shared/basics/memoize.ts';
import { copyOf } from '#shared/pack/change.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { packOf, PackStack, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { isTextPath } from '#shared/pack/paths.ts';
import type { ReportedProblem } from '#shared/pack/problem.ts';
import { Project } from './project.ts';

/** An error is never hidden as inherited, and a problem with a whole file belongs to the pack that holds it. */
const mayBeInherited = ({ severity, file, end }: ReportedProblem): boolean =>
  severity !== 'error' && end > 0 && isTextPath(file) && file !== PACK_META_PATH;

function signatureOf({ own }: PackStack, { file, code, message, start, end }: ReportedProblem): string {
  const written = own.files.get(file);
  return [gamePathOf(file), code, message, written && contentOf(written).text.slice(start, end)].join('\n');
}

/** The problems that the base packs' copies of these files would have as the opened pack's only files. */
function signaturesInBases({ own, bases }: PackStack, version: string, paths: readonly string[]): string[] {
  const tops = paths.flatMap((path) => new PackStack(packOf('', []), bases).top(path) ?? []);
  const bare = packOf(own.name, [own.files.get(PACK_META_PATH) ?? []].flat());
  const copies = tops.map((file) => copyOf(file, gamePathOf(file.path)));
  const without = (base: Pack): Pack =>
    packWith(
      base,
      tops.flatMap(({ path, basePack }) => (basePack === base.name ? [[gamePathOf(path), undefined] as const] : [])),
    );
  const stack = new PackStack(changedStack(new PackStack(bare, bases), copies).own, bases.map(without));
  return new Project(asGameSees(stack, version)).problems
    .filter(mayBeInherited)
    .map((problem) => signatureOf(stack, problem));
}

/** The latest answer, which outlasts the keystrokes in one file. */
const lastAnswerOver = memoize((_lowestBase: Pack): { question?: readonly unknown[]; signatures?: string[] } => ({}));

/** Those of `problems` that the opened pack only has because it repeats what a base pack wrote. */
export function inheritedProblems(project: Project, problems: readonly ReportedProblem[]): Set<ReportedProblem> {
  const stack = asGameSees(project.stack);
  const candidates = problems.filter(
    (problem) => mayBeInherited(problem) && stack.bases.some(({ files }) => files.has(gamePathOf(problem.file))),
  );
  const [lowestBase] = stack.source.bases;
  if (!lowestBase || candidates.length === 0) return new Set();
  const paths = [...new Set(candidates.map(({ file }) => gamePathOf(file)))];
  const question = [stack.version, paths.join('\n'), stack.own.files.get(PACK_META_PATH), ...stack.source.bases];
  const last = lastAnswerOver(lowestBase);
  if (last.question?.length !== question.length || question.some((part, index) => part !== last.question?.[index]))
    Object.assign(last, { question, signatures: signaturesInBases(stack, stack.version, paths) });
  // Each counts once, so the author's second use of a base's mistake is their own.
  const unmatched = [...(last.signatures ?? [])];
  return new Set(
    candidates.filter((problem) => {
      const index = unmatched.indexOf(signatureOf(stack, problem));
      return index >= 0 && unmatched.splice(index, 1).length > 0;
    }),
  );
}
