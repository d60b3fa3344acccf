import { createContext, type ComponentType } from 'react';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import type { Feature } from './feature.ts';
import type { Widgets } from './forms/model/slot.ts';

/** What a format adds to the window, beyond what follows from its declarations. */
export interface FormatViews extends Feature {
  readonly formatId: string;
  /** By the name that a field gives as its `widget`. */
  readonly widgets?: Widgets;
  /** Whole forms in place of the generated one, by document type id. */
  readonly forms?: Readonly<Record<string, ComponentType<DocumentViewProps>>>;
  /** Shown in the preview panel while the pack holds this format. */
  readonly scenarioPanel?: ComponentType;
  /** That panel lists the format's readings, which then get no section of their own. */
  readonly showsReadings?: boolean;
}

/** The shell provides the list, because the layer rules forbid importing the formats here. */
export const FormatViewsContext = createContext<readonly FormatViews[]>([]);
