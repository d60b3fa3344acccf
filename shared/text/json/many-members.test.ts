import fc from 'fast-check';
import { expect, it } from 'vitest';
import { modelOf, untidyDocuments } from '#shared/testing/json-documents.ts';
import { applyEdits } from '../text-edit.ts';
import { appendMembers, removeMembers } from './edit.ts';
import { parseJson } from './parse.ts';

it('removes and appends many members at once, in any layout', () => {
  const holds = ({ text }, picks) => {
    const document = parseJson(text);
    fc.pre(document.root?.kind === 'object');
    const { members } = modelOf(document.root);
    const keys = new Set(members.filter((_, index) => picks[index] ?? true).map(([key]) => key));
    const emptied = parseJson(applyEdits(text, removeMembers(document, [], keys)));
    const added = [
      ['new one', 1],
      ['new two', 2],
    ];
    const result = parseJson(applyEdits(emptied.text, appendMembers(emptied, [], added)));
    expect(result.syntaxIssues.filter(({ kind }) => kind === 'syntax')).toEqual([]);
    expect(modelOf(result.root)).toEqual({ members: [...members.filter(([key]) => !keys.has(key)), ...added] });
  };
  fc.assert(fc.property(untidyDocuments, fc.array(fc.boolean()), holds), { seed: 1, numRuns: 200 });
});
