import { KeyRound, Plus } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import { once } from '#shared/basics/memoize.ts';
import { ENGLISH, LANGUAGE_PATTERN, subtitleKeyFor } from '#shared/sound-events/captions.ts';
import { textOf } from '#shared/text/json/tree.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { queryFormat, useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { askName } from '../forms/blocks/index.ts';
import { SlotRow } from '../forms/fields/slot-row.tsx';
import { useForm } from '../forms/form-context.tsx';
import { WithoutWidget } from '../forms/widgets/number-parts.tsx';
import { eventAt, type EditionSlotProps } from './edition.ts';
import styles from './event.module.css';

const languageNames = once(() => new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }));

/** The game also has made-up languages, whose codes no standard knows. */
function nameOfLanguage(code: string): string {
  if (code === ENGLISH) return 'English';
  return (/^[a-z]{2,3}_[a-z]{2}$/.test(code) && languageNames().of(code.replace('_', '-'))) || code;
}

/** The words that players read, in each of the pack's languages. The key that leads to them shows on request. */
export function SubtitleWidget(props: EditionSlotProps): ReactNode {
  const { edition, slot } = props;
  const form = useForm();
  const event = eventAt(props, form);
  const writtenKey = textOf(slot.node);
  const key = writtenKey || subtitleKeyFor(event);
  const known = useFormatQuery(edition.formatId, 'captions', { event, key }) ?? [];
  const report = useFormatQuery(edition.formatId, 'event', { event });
  const [added, setAdded] = useState<readonly string[]>([]);
  const [showsKey, setShowsKey] = useState(false);
  const languages = [...new Set([ENGLISH, ...known.map(({ language }) => language), ...added])];

  const write = async (language: string, text: string): Promise<void> => {
    const keyAt = { path: form.address.path, jsonPath: slot.path };
    const change = await queryFormat(edition.formatId, 'caption', { event, key, language, text, keyAt });
    if (change) await applyChange(change);
  };
  const addLanguage = (): void =>
    askName({
      title: 'Add a language by its code',
      initial: 'de_de',
      refuse: (code) =>
        LANGUAGE_PATTERN.test(code.toLowerCase()) ? undefined : 'Write a code such as de_de or pt_br.',
      onAnswer: (code) => setAdded([...added, code.toLowerCase()]),
    });
  // Without a key of its own it shows what the game would, which under `replace` is nothing.
  const english = writtenKey ? (known[0]?.text ?? known[0]?.inherited) : report?.caption;
  if (slot.node && slot.node.kind !== 'string') return <WithoutWidget slot={slot} />;
  return (
    <SlotRow slot={slot} isWide>
      <div className={styles.captions}>
        {languages.map((language) => (
          <Fragment key={language}>
            <span title={language}>{nameOfLanguage(language)}</span>
            <TextInput
              aria-label={`Subtitle in ${nameOfLanguage(language)}`}
              value={known.find((caption) => caption.language === language)?.text ?? ''}
              placeholder={english ?? writtenKey ?? 'None'}
              disabled={form.isReadOnly}
              onCommit={(text) => reportFailure(write(language, text))}
            />
          </Fragment>
        ))}
        {showsKey && (
          <>
            <span>Key</span>
            <TextInput
              aria-label="Subtitle key"
              value={writtenKey ?? ''}
              placeholder={key}
              disabled={form.isReadOnly}
              onCommit={(typed) => form.set(slot, typed)}
            />
          </>
        )}
        <div>
          {!form.isReadOnly && (
            <Button look="quiet" icon={Plus} onClick={addLanguage}>
              Add language
            </Button>
          )}
          <Button look="quiet" icon={KeyRound} onClick={() => setShowsKey(!showsKey)}>
            {showsKey ? 'Hide the key' : 'Show the key'}
          </Button>
        </div>
      </div>
    </SlotRow>
  );
}
