import { FORMAT_ID, RULES_TYPE_ID } from '#shared/formats/esf/names.ts';
import { showDialog } from '#renderer/ui/dialog.tsx';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { EntityPanel } from './entity-panel.tsx';
import { RulesFormView } from './rules-form.tsx';
import { VariantSoundsWidget } from './variant-sounds-widget.tsx';
import { VaryEventDialog } from './vary-event.tsx';
import { VoiceDialog } from './voice-dialog.tsx';

export const esfViews: FormatViews = {
  formatId: FORMAT_ID,
  widgets: { 'variant-sounds': VariantSoundsWidget },
  forms: { [RULES_TYPE_ID]: RulesFormView },
  scenarioPanel: EntityPanel,
  showsReadings: true,
  commands: {
    'voice-a-mob': () => showDialog(<VoiceDialog />),
    'vary-sound-event': () => showDialog(<VaryEventDialog />),
  },
};
