import type { AudioTarget } from '#shared/pack/audio-target.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { entryFor } from '#shared/sound-events/imported-sound.ts';
import { appendItem, inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { newVariantFile } from './new-files.ts';
import { withVariant } from './rule-edits.ts';
import type { Rule } from './rule.ts';

export function variantTarget(file: PackFile): AudioTarget {
  return {
    outcome: 'The variant picks among them and the sounds that it has.',
    wire(sounds) {
      const appends = sounds.map(
        (sound): JsonEditor =>
          (json) =>
            appendItem(json, ['sounds'], entryFor(sound)),
      );
      return { files: [{ kind: 'edit', path: file.path, edits: inSequence(editableJsonOf(file), appends) }] };
    },
  };
}

export function ruleTarget(event: string, file: PackFile, rule: Rule, freeSuffix: () => number): AudioTarget {
  return {
    outcome: 'Together they become a new variant of this rule.',
    wire(sounds) {
      const [{ text }, suffix] = [contentOf(file), freeSuffix()];
      const edits = [editBetween(text, withVariant(text, rule, suffix))];
      return {
        files: [newVariantFile(event, suffix, sounds.map(entryFor)), { kind: 'edit', path: file.path, edits }],
      };
    },
  };
}
