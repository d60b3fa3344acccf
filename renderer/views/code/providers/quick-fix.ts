import type { ListedProblem } from '#shared/ipc/engine.ts';
import { applyFix } from '#renderer/state/documents/editing.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { LANGUAGE_IDS } from '../languages.ts';
import { mirrorBehind } from '../mirror.ts';
import { editor, languages, Range } from '../monaco.ts';

const APPLY_FIX = 'studio.applyFix';

export function provideQuickFixes(): void {
  editor.registerCommand(APPLY_FIX, (_, problem: ListedProblem) => reportFailure(applyFix(problem)));
  languages.registerCodeActionProvider([...LANGUAGE_IDS, 'plaintext'], {
    provideCodeActions(model, range) {
      const mirror = mirrorBehind(model);
      const actions = mirror?.problems.flatMap((problem): languages.CodeAction[] => {
        const title = problem.fixTitle;
        if (title === undefined || !Range.areIntersectingOrTouching(mirror.rangeOf(problem), range)) return [];
        return [
          { title, kind: 'quickfix', isPreferred: true, command: { id: APPLY_FIX, title, arguments: [problem] } },
        ];
      });
      return { actions: actions ?? [], dispose: () => undefined };
    },
  });
}
