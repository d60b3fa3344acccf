import { useMemo, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import { indexesOn, valuesBeside } from '#shared/formats/matmos/fields/narrowing.ts';
import { operatorOf, OPERATORS } from '#shared/formats/matmos/logic/operators.ts';
import { isFlag, meaningOf } from '#shared/formats/matmos/logic/wording.ts';
import { DYNAMIC_SHEET, kindOf, type SectionName } from '#shared/formats/matmos/names.ts';
import {
  baseOfDelta,
  fixedIndexFacts,
  indexFacts,
  SHEET_NAMES,
  sheetLabel,
} from '#shared/formats/matmos/sheets/catalogue.ts';
import type { Cell } from '#shared/formats/matmos/sheets/catalogue.ts';
import { integerOf } from '#shared/formats/matmos/sheets/readout.ts';
import { nameListKey } from '#shared/pack/symbols.ts';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { Select, Slider } from '#renderer/ui/controls.tsx';
import { Picker, type PickerOption } from '#renderer/ui/picker.tsx';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { YesOrNo } from '#renderer/views/forms/fields/yes-or-no.tsx';
import { useForm, type Form } from '#renderer/views/forms/form-context.tsx';
import type { Slot, SlotProps } from '#renderer/views/forms/model/slot.ts';
import styles from './form.module.css';
import { Lamp, useLiveState } from './live-state.tsx';
import { cellOn, withCell, withSymbol, type Sentence } from './sentence-edits.ts';

const DYNAMICS_LABEL = 'Dynamics';
const SHEET_OPTIONS: readonly PickerOption[] = SHEET_NAMES.map((value) => ({
  value,
  label: sheetLabel(value),
  group: value,
  help: '',
}));
const CONDITION_SHEETS = [
  ...SHEET_OPTIONS,
  { value: DYNAMIC_SHEET, label: DYNAMICS_LABEL, group: DYNAMIC_SHEET, help: '' },
];
const OPERATOR_OPTIONS = Array.from(OPERATORS, ([value, { words }]) => ({ value, label: words }));

export function sentenceIn({ node }: Slot): Sentence {
  const word = (key: keyof Sentence): string => textOf(childOf(node, key)) ?? '';
  return { sheet: word('sheet'), index: word('index'), symbol: word('symbol'), value: word('value') };
}

/** Writes just the words that differ. */
function rewrite(form: Form, slot: Slot, words: Partial<Sentence>): void {
  const editors = Object.entries(words)
    .filter(([key, word]) => word !== textOf(childOf(slot.node, key)))
    .map(
      ([key, word]): JsonEditor =>
        (json) =>
          setValue(json, [...slot.path, key], word),
    );
  form.edit(`Change ${slot.label}`, (json) => inSequence(json, editors));
}

function useOwnNames(section: SectionName): readonly string[] {
  return useNames()[nameListKey(kindOf(section), useForm().address.path)] ?? [];
}

/** The plain words lead, and the file's spelling stands beside them. */
const optionsFrom = (choices: Readonly<Record<string, string>> = {}): PickerOption[] =>
  Object.entries(choices).map(([value, label]) => (label ? { value, label, group: value, help: '' } : { value }));

interface CellPickersProps {
  readonly cell: Cell;
  readonly sheets: readonly PickerOption[];
  onChange(cell: Cell): void;
}

function CellPickers({ cell, sheets, onChange }: CellPickersProps): ReactNode {
  const { isReadOnly } = useForm();
  const dynamics = useOwnNames('dynamic');
  const isOnDynamic = cell.sheet === DYNAMIC_SHEET;
  const indexes = useMemo(() => optionsFrom(indexesOn(cell.sheet).choices), [cell.sheet]);
  const shownIndex = fixedIndexFacts(cell)?.label ?? indexes.find(({ value }) => value === cell.index)?.label;
  return (
    <div className={styles.line}>
      <Picker
        label="Sheet"
        value={isOnDynamic ? DYNAMICS_LABEL : sheetLabel(cell.sheet)}
        options={sheets}
        disabled={isReadOnly}
        onPick={(sheet) => onChange(cellOn(sheet, cell, dynamics))}
      />
      <Picker
        label="Index"
        value={shownIndex ?? cell.index}
        options={isOnDynamic ? dynamics : indexes}
        takesAnyText
        disabled={isReadOnly}
        onPick={(index) => onChange({ sheet: cell.sheet, index })}
      />
    </div>
  );
}

function ValueControl({ slot, sentence }: SlotProps & { readonly sentence: Sentence }): ReactNode {
  const form = useForm();
  const lists = useOwnNames('list');
  const { value } = sentence;
  const takes = operatorOf(sentence)?.takes;
  const shared = { label: 'Value', disabled: form.isReadOnly };
  const write = (text: string): void => form.set({ path: [...slot.path, 'value'], label: 'Value' }, text);
  if (takes === 'nothing') return undefined;
  if (takes === 'list') return <Picker {...shared} value={value} options={lists} takesAnyText onPick={write} />;
  if (takes === 'text' && isFlag(sentence) && (value === '0' || value === '1'))
    return <YesOrNo {...shared} value={value} spellings={['1', '0']} onChange={write} />;
  const { choices } = valuesBeside(slot.node);
  if (choices && takes === 'text') {
    const shown = (Object.hasOwn(choices, value) && choices[value]) || value;
    return <Picker {...shared} value={shown} options={optionsFrom(choices)} takesAnyText onPick={write} />;
  }
  const isSteady = baseOfDelta(sentence.sheet) === undefined && integerOf(value) !== undefined;
  const span = isSteady ? indexFacts(sentence)?.span : undefined;
  return (
    <>
      <TextInput
        aria-label="Value"
        className={span && styles.number}
        value={value}
        disabled={form.isReadOnly}
        onCommit={write}
      />
      {span && (
        <Slider
          {...shared}
          min={span[0]}
          max={span[1]}
          step={1}
          value={clamp(Number(value), ...span)}
          onChange={(moved) => write(String(moved))}
        />
      )}
    </>
  );
}

/** "Time and weather · Raining / is · Yes", and how that stands now. */
export function ConditionSentence({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const lists = useOwnNames('list');
  const test = useLiveState()?.conditions.get(String(slot.path.at(-1)));
  const sentence = sentenceIn(slot);
  const meaning = test && meaningOf(sentence, test.reading);
  return (
    <SlotRow slot={slot} isWide>
      <div role="group" aria-label={`Condition ${slot.label}`} className={styles.sentence}>
        <CellPickers
          cell={sentence}
          sheets={CONDITION_SHEETS}
          onChange={(cell) => rewrite(form, slot, withCell(sentence, cell))}
        />
        <div className={styles.line}>
          <Select
            label="Operator"
            className={styles.operator}
            value={sentence.symbol}
            options={OPERATOR_OPTIONS}
            disabled={form.isReadOnly}
            onChange={(symbol) => rewrite(form, slot, withSymbol(sentence, symbol, lists))}
          />
          <ValueControl slot={slot} sentence={sentence} />
        </div>
        {test && (
          <Lamp isOn={test.isTrue}>
            {test.isTrue ? 'True' : 'False'} now: it reads {test.reading}
            {meaning && ` (${meaning})`}
          </Lamp>
        )}
      </div>
    </SlotRow>
  );
}

/** One of the readings that a dynamic adds up. */
export function SummandSentence({ slot }: SlotProps): ReactNode {
  const form = useForm();
  return (
    <SlotRow slot={slot} isWide>
      <div role="group" aria-label={slot.label} className={styles.sentence}>
        <CellPickers cell={sentenceIn(slot)} sheets={SHEET_OPTIONS} onChange={(cell) => rewrite(form, slot, cell)} />
      </div>
    </SlotRow>
  );
}
