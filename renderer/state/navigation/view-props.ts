import type { DocumentType } from '#shared/schema/document-type.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import type { TextDocument } from '../documents/store.ts';
import type { Reveal } from './tabs.ts';

/** What the form and the code editor are both given. */
export interface DocumentViewProps {
  readonly document: TextDocument;
  /** Undefined for a file that no format reads. */
  readonly type: DocumentType | undefined;
  readonly isReadOnly: boolean;
  /** The item that was opened. Empty for the whole file. */
  readonly jsonPath: JsonPath;
  readonly reveal: Reveal | undefined;
}
