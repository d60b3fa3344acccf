import { InputError } from '#shared/basics/input-error.ts';
import type { FileWrite } from '#shared/ipc/files.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { documentAt, isUnsaved, keyOf, savingOf, type TextDocument } from './store.ts';

export type Operation =
  | FileChange
  | { readonly kind: 'set'; readonly path: string; readonly content: DecodedText }
  /** Audio that waits in the main process. */
  | { readonly kind: 'place'; readonly path: string; readonly ticket: string; readonly mayReplace: boolean }
  /** With `content` if the file had a buffer. */
  | { readonly kind: 'restore'; readonly path: string; readonly ticket: string; readonly content?: DecodedText }
  /** Changes something other than a file, such as the scene, and returns the way back. */
  | { readonly kind: 'swap'; readonly path: ''; swap(): Operation };

export const isTextOperation = ({ kind }: Operation): boolean => kind === 'set' || kind === 'edit' || kind === 'encode';

export interface PlannedDocument extends TextDocument {
  /** Where its buffer is before the step. Absent if the step makes it. */
  readonly origin?: string;
}

/** What a step comes to, worked out before anything is touched. */
export class StepPlan {
  /** By path, as the step leaves them. */
  readonly documents: Map<string, PlannedDocument>;
  readonly writes: FileWrite[] = [];
  /** For each operation. Called once the writes have given their tickets. */
  readonly inverses: ((tickets: readonly (string | undefined)[]) => Operation)[];

  /** A step that makes, moves or deletes a file also saves `documents`, or the disk would hold half of it. */
  constructor(operations: readonly Operation[], documents: readonly TextDocument[]) {
    this.documents = new Map(documents.map((document) => [document.path, { ...document, origin: document.path }]));
    this.inverses = operations.map((operation) => this.add(operation));
    if (this.writes.length > 0) for (const path of this.documents.keys()) this.save(path);
  }

  private add(operation: Operation): StepPlan['inverses'][number] {
    const { path } = operation;
    switch (operation.kind) {
      case 'swap':
        return () => operation.swap();
      case 'set':
        return this.change(path, () => operation.content);
      case 'edit':
        return this.change(path, (content) => ({ ...content, text: applyEdits(content.text, operation.edits) }));
      case 'encode':
        return this.change(path, (content) => ({ ...content, encoding: operation.encoding }));
      case 'create': {
        const content = { text: operation.text, encoding: operation.encoding ?? 'utf-8' };
        return this.make({ kind: 'create', path, content }, content);
      }
      case 'copy': {
        const { from } = operation;
        if (from.basePack === undefined) this.save(from.path);
        const source = from.basePack === undefined ? this.documents.get(from.path) : documentAt(keyOf(from));
        return this.make(operation, source?.content);
      }
      case 'restore':
        return this.make({ kind: 'restore', path, ticket: operation.ticket }, operation.content);
      case 'move': {
        const { to } = operation;
        const document = this.release(path);
        this.release(to);
        this.writes.push({ kind: 'move', path, to });
        if (document) this.documents.set(to, { ...document, path: to });
        return () => ({ kind: 'move', path: to, to: path });
      }
      case 'delete': {
        const content = this.release(path)?.content;
        const index = this.writes.push({ kind: 'delete', path }) - 1;
        return (tickets) => ({ kind: 'restore', path, ticket: tickets[index] ?? '', content });
      }
      case 'place': {
        const index = this.writes.push(operation) - 1;
        return ({ [index]: ticket }) =>
          ticket === undefined ? { kind: 'delete', path } : { kind: 'place', path, ticket, mayReplace: true };
      }
    }
  }

  private change(path: string, change: (content: DecodedText) => DecodedText): () => Operation {
    const document = this.documents.get(path);
    if (!document) throw new InputError(`${path} is no longer in the pack.`);
    this.documents.set(path, { ...document, content: change(document.content) });
    return () => ({ kind: 'set', path, content: document.content });
  }

  private make(write: FileWrite, content: DecodedText | undefined): () => Operation {
    const { path } = write;
    this.release(path);
    this.writes.push(write);
    if (content) this.documents.set(path, { path, content, saved: content });
    return () => ({ kind: 'delete', path });
  }

  /** Before a buffer leaves its path, so that the trash and the history get its edits too. */
  private release(path: string): PlannedDocument | undefined {
    this.save(path);
    const document = this.documents.get(path);
    this.documents.delete(path);
    return document;
  }

  private save(path: string): void {
    const document = this.documents.get(path);
    if (!document || !isUnsaved(document)) return;
    this.writes.push(savingOf(document));
    this.documents.set(path, { ...document, saved: document.content });
  }
}
