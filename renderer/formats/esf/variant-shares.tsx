import { FilePlus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOUNDS, WEIGHTS } from '#shared/formats/esf/conditions/index.ts';
import { ESF_AUDIO, FORMAT_ID, ORDINARY } from '#shared/formats/esf/names.ts';
import type { VariantReport } from '#shared/formats/esf/queries.ts';
import { portionsOf, setPortions, withVariant, type Portion } from '#shared/formats/esf/rule-edits.ts';
import { keyTextOf } from '#shared/formats/esf/rule-lines.ts';
import type { Rule } from '#shared/formats/esf/rule.ts';
import { audioNameOf } from '#shared/formats/esf/wording.ts';
import { namespaceOf } from '#shared/minecraft/ids.ts';
import { AUDIO_FILE } from '#shared/pack/symbols.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis, useNames } from '#renderer/state/session/analysis.ts';
import { queryFormat } from '#renderer/state/session/engine-answers.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { Group, PlayButton } from '#renderer/views/forms/blocks/index.ts';
import { AddButton } from '#renderer/views/forms/fields/add-button.tsx';
import { Share } from '#renderer/views/sound-events/share.tsx';
import { useRulesForm } from './rules-context.ts';
import styles from './rules.module.css';

const variantName = (suffix: number): string => (suffix === ORDINARY ? 'Ordinary sound' : `Variant ${suffix}`);

export const existsInPacks = (path: string): boolean => useAnalysis.getState().files.some((file) => file.path === path);

/** The audio that a variant in this namespace can name. */
export function useAudioFor(namespace: string): string[] {
  const names = useNames();
  return [...(names[ESF_AUDIO] ?? []).filter((id) => namespaceOf(id) === namespace), ...(names[AUDIO_FILE] ?? [])];
}

function contentsOf(suffix: number, variant: VariantReport | undefined): string {
  if (suffix === ORDINARY) return 'as without the mod';
  if (!variant || variant.isBroken) return `${variant ? 'broken' : 'no file'}, so the ordinary sound`;
  return variant.files.map(audioNameOf).join(', ') || 'silent';
}

function AddVariant({ rule }: { rule: Rule }): ReactNode {
  const { event, text, report, rewrite, makeOwn } = useRulesForm();
  const audio = useAudioFor(namespaceOf(event));
  const textWith = (suffix: number): string => withVariant(text, rule, suffix);
  const options = [undefined, ...(report?.variants ?? [])]
    .map((variant) => ({ suffix: variant?.suffix ?? ORDINARY, variant }))
    .filter(({ suffix }) => !rule.suffixes.includes(suffix))
    .map(({ suffix, variant }) => ({
      value: String(suffix),
      label: variantName(suffix),
      help: contentsOf(suffix, variant),
    }));
  const create = async (sound: string): Promise<void> => {
    makeOwn();
    const files = await queryFormat(FORMAT_ID, 'add-variant', { event, number: rule.number, sound });
    if (files) await applyChange({ title: 'New variant', files });
  };
  return (
    <div className={styles.flow}>
      <PickerPopover
        label="Add variant"
        options={options}
        onPick={(suffix) => rewrite('Add variant', textWith(Number(suffix)))}
      >
        <AddButton>Add variant</AddButton>
      </PickerPopover>
      <PickerPopover
        label="Audio of the new variant"
        options={audio}
        takesAnyText
        onPick={(sound) => reportFailure(create(sound))}
      >
        <AddButton icon={FilePlus}>New variant from audio</AddButton>
      </PickerPopover>
    </div>
  );
}

function PortionRow({ rule, portions, index }: { rule: Rule; portions: readonly Portion[]; index: number }): ReactNode {
  const { event, text, isReadOnly, report, rewrite } = useRulesForm();
  const { suffix = ORDINARY, weight = 1 } = portions[index] ?? {};
  const variant = report?.variants.find((candidate) => candidate.suffix === suffix);
  const name = variantName(suffix);
  const [file] = variant?.files ?? [];
  const total = portions.reduce((sum, portion) => sum + portion.weight, 0);
  const reweigh = (typed: number): void =>
    rewrite(
      'Change weight',
      setPortions(text, rule.number, portions.with(index, { suffix, weight: Math.max(0, typed) })),
      `weights.${rule.number}`,
    );
  const remove = (): void =>
    rewrite(`Remove ${name.toLowerCase()}`, setPortions(text, rule.number, portions.toSpliced(index, 1)));
  return (
    <li className={styles.portion}>
      <span className={styles.portionName}>
        {variant ? (
          <button type="button" onClick={() => openFile(variant.address)}>
            {name}
          </button>
        ) : (
          <strong>{name}</strong>
        )}
        <small>{report && contentsOf(suffix, variant)}</small>
      </span>
      {portions.length > 1 && (
        <>
          <NumberInput
            aria-label={`Weight of ${name}`}
            title="Weight"
            isInteger
            disabled={isReadOnly}
            value={weight}
            onCommit={reweigh}
          />
          <Share share={weight / total} of="the mobs" />
        </>
      )}
      <PlayButton name={name} plays={file === undefined ? { event } : { file }} />
      {portions.length > 1 && !isReadOnly && <IconButton icon={X} label={`Remove ${name}`} onClick={remove} />}
    </li>
  );
}

/** A rule's variants, each with the share of the mobs that get it. */
export function VariantShares({ rule }: { rule: Rule }): ReactNode {
  const { isReadOnly, problems } = useRulesForm();
  const portions = portionsOf(rule);
  const id = rule.soundsLine?.entry.key.text ?? keyTextOf(SOUNDS.id, rule.number);
  const own = [id, keyTextOf(WEIGHTS.id, rule.number)].flatMap((key) => problems.get(key) ?? []);
  return (
    <Group id={id} label={SOUNDS.label} help={SOUNDS.help} isSet problems={own}>
      <ul>
        {portions.map((_, index) => (
          <PortionRow key={index} {...{ rule, portions, index }} />
        ))}
      </ul>
      {!isReadOnly && <AddVariant rule={rule} />}
    </Group>
  );
}
