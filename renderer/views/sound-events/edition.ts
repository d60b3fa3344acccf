import type { SymbolKind } from '#shared/pack/symbols.ts';
import type { ChoiceReport, EventReport } from '#shared/sound-events/event-report.ts';
import type { AuditionCue } from '../forms/blocks/audition.ts';
import type { Form } from '../forms/form-context.tsx';
import type { Slot } from '../forms/model/slot.ts';

/** What the views of a sound event need to know of an edition of the game. Both have the same queries. */
export interface Edition {
  readonly formatId: 'sounds' | 'bedrock';
  /** The kind of name that an entry has. */
  readonly audioKind: SymbolKind;
  /** Says so if the way in which sounds fade is a guess. */
  readonly caveat?: string;
  /** The id of the event under this key of the form's file. */
  eventOf(form: Form, key: string): string;
  /** `choice` is what the engine made of the entry, if the game loads it. */
  playsOf(form: Form, name: string, isReference: boolean, choice?: ChoiceReport): AuditionCue['plays'];
}

export interface EditionSlotProps {
  readonly edition: Edition;
  /** A key of an event. */
  readonly slot: Slot;
}

export const eventAt = ({ edition, slot }: EditionSlotProps, form: Form): string =>
  edition.eventOf(form, String(slot.path.at(-2)));

export const choicesIn = (report: EventReport | undefined): ChoiceReport[] =>
  report?.entries.flatMap(({ choices }) => choices) ?? [];
