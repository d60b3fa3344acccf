import type { JsonPath } from '#shared/text/json/tree.ts';
import type { AudioOffer, AudioTarget } from './audio-target.ts';
import type { Change } from './change.ts';
import type { FileAddress } from './location.ts';

export type OutlineIcon =
  | 'group'
  | 'settings'
  | 'dimension'
  | 'region'
  | 'sound'
  | 'feature'
  | 'blocks'
  | 'collection'
  | 'category'
  | 'event'
  | 'audio'
  | 'condition'
  | 'machine'
  | 'entity'
  | 'file';

/** Something that the author can do to an outline item, as the window knows it. */
export interface ActionOffer {
  readonly role: 'add' | 'duplicate' | 'override' | 'revert' | 'delete' | 'other';
  readonly title: string;
  /** Ask for a name first. `suggests` is a kind of symbol to pick it from. */
  readonly asksName?: { readonly initial: string; readonly hint?: string; readonly suggests?: string };
  /** Show what would change, and ask before applying it. */
  readonly isPreviewed?: boolean;
}

export interface OutlineAction extends ActionOffer {
  /** Throws an `InputError` for a name that is illegal or taken. */
  run(name: string): Change;
}

/** An item of the outline by meaning. The window gets it with `ActionOffer`s, since functions do not travel. */
export interface OutlineItem<Action extends ActionOffer = OutlineAction> {
  /** Unique among its siblings, and the same after unrelated edits. */
  readonly key: string;
  readonly label: string;
  readonly icon: OutlineIcon;
  /** What a click opens. */
  readonly target?: FileAddress & { readonly jsonPath?: JsonPath };
  /** Ties the item to a level meter and an explanation: the `soundId` of its format's voices. */
  readonly soundId?: string;
  readonly actions?: readonly Action[];
  /** Makes the item a place to drop audio files on. */
  readonly audioTarget?: (Action extends OutlineAction ? AudioTarget : AudioOffer) | undefined;
  /** Present, even if empty, on a heading. */
  readonly children?: readonly OutlineItem<Action>[];
}
