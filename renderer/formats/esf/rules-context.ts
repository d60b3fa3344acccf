import { createContext, use } from 'react';
import type { EntityReport } from '#shared/formats/esf/queries.ts';
import type { Renumbering } from '#shared/formats/esf/rule-edits.ts';
import type { Rule } from '#shared/formats/esf/rule.ts';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { FileAddress } from '#shared/pack/location.ts';

/** What all the cards of one rules file share. */
export interface RulesForm {
  readonly address: FileAddress;
  readonly event: string;
  readonly text: string;
  readonly rules: readonly Rule[];
  readonly isReadOnly: boolean;
  /** Undefined until the engine has answered. */
  readonly report: EntityReport | undefined;
  /** By the key of the line that they are on. */
  readonly problems: ReadonlyMap<string, readonly ListedProblem[]>;
  /** Takes the file's new text. Give a run of changes to one value one `mergeKey`. */
  rewrite(title: string, text: string, mergeKey?: string): void;
  /** Overrides a base pack's file, before the engine is asked to edit it. */
  makeOwn(): void;
  /** `rewrite` for a text in which rules have other numbers. */
  renumber(title: string, renumbering: Renumbering): void;
  /** Opens a rule, and scrolls to it or to one of its keys. */
  show(rule: number, key?: string): void;
}

export const RulesContext = createContext<RulesForm | undefined>(undefined);

export function useRulesForm(): RulesForm {
  const form = use(RulesContext);
  if (!form) throw new Error('A rule is shown outside its form.');
  return form;
}

export const cardIdOf = (rule: number): string => `rule-${rule}`;
