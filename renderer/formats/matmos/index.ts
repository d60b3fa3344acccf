import { DATABASE_TYPE } from '#shared/formats/matmos/documents.ts';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { DatabaseForm } from './database-form.tsx';
import { ScenarioPanel } from './scenario-panel.tsx';

export const matmosViews: FormatViews = {
  formatId: FORMAT_ID,
  forms: { [DATABASE_TYPE.id]: DatabaseForm },
  scenarioPanel: ScenarioPanel,
};
