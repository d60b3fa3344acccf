import { assistantFor } from '#shared/schema/assist/assistant.ts';
import type { Completion } from '#shared/schema/document-type.ts';
import { useAnalysis, withGameNames } from '#renderer/state/session/analysis.ts';
import { LANGUAGE_IDS } from '../languages.ts';
import { mirrorBehind, type Mirror } from '../mirror.ts';
import { languages, type IRange } from '../monaco.ts';

const SUGGEST_AGAIN = { id: 'editor.action.triggerSuggest', title: 'Suggest' };

function toItem(mirror: Mirror, completion: Completion, range: IRange, index: number): languages.CompletionItem {
  const { label, detail, earlierEdit } = completion;
  // Monaco matches all that stands between the start of the range and the cursor, an opening quote too.
  const quote = /["']/.exec(mirror.text.slice(completion.start, completion.end).charAt(0))?.[0] ?? '';
  return {
    label: { label, description: detail },
    kind: completion.role === 'key' ? languages.CompletionItemKind.Property : languages.CompletionItemKind.Value,
    documentation: completion.help,
    range,
    insertText: completion.snippet,
    insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    filterText: quote + label + quote,
    sortText: String(index).padStart(6, '0'),
    additionalTextEdits: earlierEdit && [{ range: mirror.rangeOf(earlierEdit), text: earlierEdit.text }],
    command: completion.leadsOn ? SUGGEST_AGAIN : undefined,
  };
}

export function provideCompletion(): void {
  languages.registerCompletionItemProvider(LANGUAGE_IDS, {
    triggerCharacters: ['"', '='],
    provideCompletionItems(model, position) {
      const mirror = mirrorBehind(model);
      if (!mirror?.type) return undefined;
      const context = { path: mirror.path, names: withGameNames(useAnalysis.getState().names) };
      const completions = assistantFor(mirror.type).complete(mirror.text, mirror.offsetAt(position), context);
      const range = completions[0] && mirror.rangeOf(completions[0]);
      return range && { suggestions: completions.map((completion, index) => toItem(mirror, completion, range, index)) };
    },
  });
}
