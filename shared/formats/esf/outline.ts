import { overrideActions, targetIn } from '#shared/format-kit/outline-parts.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import type { OutlineAction, OutlineItem } from '#shared/pack/outline.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { GAME_EVENT_KEY } from '#shared/pack/symbols.ts';
import { editBetween } from '#shared/text/text-edit.ts';
import { eventTarget, ruleTarget, variantTarget } from './audio-targets.ts';
import type { EsfModel, VariedEvent } from './model.ts';
import { eventOf, EVENTS_KEY, ruleKeyOf, soundIdOf } from './names.ts';
import { existsIn, freeSuffixIn, newVariantFile, varyEventChange } from './new-files.ts';
import { renumberingChange } from './renumbering.ts';
import { addRule, deleteRule, duplicateRule, type Addition } from './rule-edits.ts';
import type { Rule } from './rule.ts';
import { conditionsInWords } from './wording.ts';

function rewriting(title: string, file: PackFile, text: string): Change {
  return editChange(title, file, [editBetween(contentOf(file).text, text)]);
}

function adding(
  model: EsfModel,
  role: 'add' | 'duplicate',
  title: string,
  file: PackFile,
  add: (text: string) => Addition,
): OutlineAction {
  const run = (): Change => {
    const addition = add(contentOf(file).text);
    const { files } = renumberingChange(model, eventOf(file.path), file, addition);
    return { title, files, reveal: { path: file.path, jsonPath: [addition.number] } };
  };
  return { role, title, run };
}

/** The form of a rules file takes a rule's number for its `jsonPath`. */
function ruleItem(model: EsfModel, event: string, file: PackFile, rule: Rule): OutlineItem {
  const { number } = rule;
  const actions: OutlineAction[] = [
    adding(model, 'duplicate', 'Duplicate rule', file, (text) => duplicateRule(text, number)),
    {
      role: 'delete',
      title: 'Delete rule',
      run: () => rewriting('Delete rule', file, deleteRule(contentOf(file).text, number)),
    },
  ];
  return {
    key: ruleKeyOf(number),
    label: `Rule ${number} · ${conditionsInWords(rule)}`,
    icon: 'condition',
    target: targetIn(file, [number]),
    soundId: soundIdOf(event, number),
    ...(file.basePack === undefined && {
      actions,
      audioTarget: ruleTarget(model, event, rule),
    }),
  };
}

function removalOf(title: string, files: readonly PackFile[]): OutlineAction[] {
  const deletions = files.flatMap(({ path, basePack }) =>
    basePack === undefined ? ({ kind: 'delete', path } as const) : [],
  );
  return deletions.length > 0 ? [{ role: 'delete', title, run: () => ({ title, files: deletions }) }] : [];
}

function eventActions(
  model: EsfModel,
  { id, rulesFile }: VariedEvent,
  variantFiles: readonly PackFile[],
): OutlineAction[] {
  const addVariant = (): Change => {
    const file = newVariantFile(id, freeSuffixIn(model, id), []);
    return { title: 'Add variant', files: [file], reveal: { path: file.path } };
  };
  const ofRules = (): OutlineAction[] => {
    if (!rulesFile) return [{ role: 'add', title: 'Add rules', run: () => varyEventChange(id, existsIn(model)) }];
    return rulesFile.file.basePack === undefined
      ? [adding(model, 'add', 'Add rule', rulesFile.file, addRule)]
      : overrideActions(rulesFile.file);
  };
  const texts = [rulesFile?.file ?? [], variantFiles.filter(({ path }) => path.endsWith('.json'))].flat();
  return [
    ...ofRules(),
    { role: 'other', title: 'Add variant', run: addVariant },
    ...removalOf('Delete rules and variants', texts),
  ];
}

function eventItem(model: EsfModel, event: VariedEvent): OutlineItem {
  const { id, rulesFile } = event;
  const variants = model.suffixesWithFiles(id).flatMap((suffix) => {
    const file = model.variant(id, suffix)?.file;
    return file ? { suffix, file } : [];
  });
  const variantItems = variants.map(({ suffix, file }): OutlineItem => ({
    key: `variant ${suffix}`,
    label: `Variant ${suffix}`,
    icon: 'sound',
    target: targetIn(file),
    audioTarget: file.basePack === undefined && file.path.endsWith('.json') ? variantTarget(file) : undefined,
    actions: file.basePack === undefined ? removalOf('Delete variant', [file]) : overrideActions(file),
  }));
  return {
    key: id,
    label: withoutMinecraft(id),
    icon: 'entity',
    target: rulesFile && targetIn(rulesFile.file),
    audioTarget: rulesFile?.file.basePack === undefined ? eventTarget(model, event) : undefined,
    soundId: event.mode === 'numbered' ? soundIdOf(id) : undefined,
    actions: eventActions(
      model,
      event,
      variants.map(({ file }) => file),
    ),
    children: [...(rulesFile?.rules.map((rule) => ruleItem(model, id, rulesFile.file, rule)) ?? []), ...variantItems],
  };
}

export function outlineOf(model: EsfModel): OutlineItem[] {
  const vary: OutlineAction = {
    role: 'add',
    title: 'Vary a sound event',
    asksName: {
      initial: '',
      hint: 'Which sound should get variants? For instance entity.cow.ambient.',
      suggests: GAME_EVENT_KEY,
    },
    run: (name) => varyEventChange(name, existsIn(model)),
  };
  const children = model.events.map((event) => eventItem(model, event));
  return [{ key: EVENTS_KEY, label: 'Varied sounds', icon: 'group', actions: [vary], children }];
}
