import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { STREAM } from '#shared/formats/matmos/fields/sounds.ts';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import { pathTo, soundOf } from '#shared/formats/matmos/sound-path.ts';
import { audioIdOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { list } from '#shared/schema/declare.ts';
import { initialValueOf } from '#shared/schema/navigate.ts';
import { removeValue, setValue } from '#shared/text/json/edit.ts';
import { RawJson } from '#shared/text/json/print.ts';
import { textOf, type JsonPath } from '#shared/text/json/tree.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { queryFormat } from '#renderer/state/session/engine-answers.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Picker, PickerPopover, type PickerOption } from '#renderer/ui/picker.tsx';
import { PlayButton } from '#renderer/views/forms/blocks/index.ts';
import { AddButton } from '#renderer/views/forms/fields/add-button.tsx';
import { EntryList } from '#renderer/views/forms/fields/entry-list.tsx';
import fieldStyles from '#renderer/views/forms/fields/fields.module.css';
import { ObjectFields } from '#renderer/views/forms/fields/object-fields.tsx';
import { SlotGroup, SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm, type Form } from '#renderer/views/forms/form-context.tsx';
import { entriesIn } from '#renderer/views/forms/model/entries.ts';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import styles from './form.module.css';

const STREAM_LIST = list(STREAM, { help: '' });

/** The pack's audio files, as paths. The engine brings one of another namespace within the mod's reach. */
function useOwnPaths(): string[] {
  const files = useAnalysis((analysis) => analysis.files);
  return useMemo(
    () =>
      files.flatMap(({ path, basePack }) => {
        const id = basePack === undefined ? audioIdOf(path) : undefined;
        return id === undefined ? [] : `${withoutMinecraft(id)}.ogg`;
      }),
    [files],
  );
}

/** The engine works the change out, since sounds.json may need an entry too. */
function choose({ address }: Form, jsonPath: JsonPath, path: string): void {
  const input = { file: address.path, jsonPath, path };
  reportFailure(queryFormat(FORMAT_ID, 'choose-sound', input).then((change) => change && applyChange(change)));
}

interface PathPickerProps {
  readonly label: string;
  readonly path: string;
  readonly jsonPath: JsonPath;
  readonly options: readonly (string | PickerOption)[];
}

function PathPicker({ label, path, jsonPath, options }: PathPickerProps): ReactNode {
  const form = useForm();
  return (
    <>
      <Picker
        {...{ label, options }}
        value={path}
        takesAnyText
        disabled={form.isReadOnly}
        onPick={(picked) => choose(form, jsonPath, picked)}
      />
      {path !== '' && <PlayButton name={path} plays={{ event: soundOf(path) }} />}
    </>
  );
}

function NoFilesHint(): ReactNode {
  return <p className={styles.hint}>Import audio to pick it here.</p>;
}

export function StreamPath({ slot }: SlotProps): ReactNode {
  const paths = useOwnPaths();
  const events = useAnalysis(({ names }) => names[SOUND_EVENT]);
  const options = useMemo(() => {
    const reached = new Set(paths.map(soundOf));
    const others = (events ?? []).filter((event) => !reached.has(event)).flatMap((event) => pathTo(event) ?? []);
    return [...paths, ...others.map((value) => ({ value, group: 'sound events' }))];
  }, [paths, events]);
  return (
    <SlotRow slot={slot}>
      <div className={styles.sentence}>
        <div className={styles.line}>
          <PathPicker label={slot.label} path={textOf(slot.node) ?? ''} jsonPath={slot.path} options={options} />
        </div>
        {paths.length === 0 && <NoFilesHint />}
      </div>
    </SlotRow>
  );
}

export function EventPaths({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const paths = useOwnPaths();
  const entries = entriesIn(slot.node).map(({ step, node }) => ({ step, path: textOf(node) ?? '' }));
  const unused = paths.filter((candidate) => !entries.some(({ path }) => path === candidate));
  return (
    <SlotRow slot={slot} isWide>
      <div className={styles.sentence}>
        {entries.map(({ step, path }, index) => (
          <div key={step} className={styles.line}>
            <PathPicker label={`Sound ${index + 1}`} path={path} jsonPath={[...slot.path, step]} options={unused} />
            {!form.isReadOnly && (
              <IconButton
                icon={X}
                label={`Remove ${path}`}
                onClick={() => form.edit(`Remove ${path}`, (json) => removeValue(json, [...slot.path, step]))}
              />
            )}
          </div>
        ))}
        {!form.isReadOnly && (
          <PickerPopover
            label="Add sound"
            options={unused}
            takesAnyText
            onPick={(picked) => choose(form, [...slot.path, entries.length], picked)}
          >
            <AddButton>Add sound</AddButton>
          </PickerPopover>
        )}
        {paths.length === 0 && <NoFilesHint />}
      </div>
    </SlotRow>
  );
}

/** A lone stream stays a plain object in the file until a second one is added. */
export function Streams({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const { node, path } = slot;
  if (node?.kind !== 'object') {
    return (
      <SlotGroup slot={slot} count={entriesIn(node).length}>
        <EntryList slot={{ ...slot, field: STREAM_LIST }} />
      </SlotGroup>
    );
  }
  const add = (): void => {
    const both = [new RawJson(form.text.slice(node.start, node.end)), initialValueOf(STREAM, undefined)];
    form.edit('Add stream', (json) => setValue(json, path, both));
    form.show([...path, 1]);
  };
  return (
    <SlotGroup slot={slot}>
      <div className={fieldStyles.nested}>
        <ObjectFields slot={{ ...slot, field: STREAM }} />
      </div>
      {!form.isReadOnly && <AddButton onClick={add}>Add stream</AddButton>}
    </SlotGroup>
  );
}
