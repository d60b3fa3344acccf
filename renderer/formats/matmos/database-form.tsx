import { Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { DATABASE_TYPE } from '#shared/formats/matmos/documents.ts';
import { FORMAT_ID } from '#shared/formats/matmos/names.ts';
import type { DatabaseState } from '#shared/formats/matmos/queries/state.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Button } from '#renderer/ui/button.tsx';
import { JsonForm } from '#renderer/views/forms/json-form.tsx';
import { COMMON_WIDGETS } from '#renderer/views/forms/widgets/index.ts';
import { ConditionList } from './condition-list.tsx';
import styles from './form.module.css';
import { Lamp, LiveState, useLiveState } from './live-state.tsx';
import { BlockNames, ConditionNames, ListEntries, SetNames } from './name-lists.tsx';
import { ConditionSentence, SummandSentence } from './sentence.tsx';
import { EventPaths, StreamPath, Streams } from './sound-widgets.tsx';

const WIDGETS = {
  ...COMMON_WIDGETS,
  condition: ConditionSentence,
  conditions: ConditionList,
  summand: SummandSentence,
  'condition-names': ConditionNames,
  'set-names': SetNames,
  'block-names': BlockNames,
  'list-entries': ListEntries,
  'event-paths': EventPaths,
  'stream-path': StreamPath,
  streams: Streams,
};

function standingOf(state: DatabaseState, section: unknown, name: string): ReactNode {
  if (section === 'dynamic') return state.dynamics.has(name) && <span>Adds up to {state.dynamics.get(name)} now</span>;
  if (section !== 'machine' && section !== 'set') return undefined;
  const isOn = section === 'machine' ? state.machinesOn.has(name) : state.sets.get(name) === true;
  return <Lamp isOn={isOn}>{isOn ? 'On' : 'Off'} in this scenario</Lamp>;
}

function Standing({ jsonPath: [section, name] }: { jsonPath: JsonPath }): ReactNode {
  const state = useLiveState();
  if (section === 'soundeffects') return undefined;
  return (
    <div className={styles.standing}>
      <span role="status">{state && typeof name === 'string' && standingOf(state, section, name)}</span>
      <Button look="quiet" icon={Workflow} onClick={() => runCommand('show-logic')}>
        Show logic
      </Button>
    </div>
  );
}

/** Separate from the form, so that a change of scenario redraws only what shows it. */
function Live({ address, children }: { address: FileAddress; children: ReactNode }): ReactNode {
  return <LiveState value={useFormatQuery(FORMAT_ID, 'state', address)}>{children}</LiveState>;
}

function entryAround(path: JsonPath): JsonPath {
  const depth = path[0] === 'soundeffects' ? 3 : 2;
  return path.length < depth ? [] : path.slice(0, depth);
}

/** The generated form, with lamps that show what is on in the current scenario. */
export function DatabaseForm(props: DocumentViewProps): ReactNode {
  const { path, basePack } = props.document;
  const lead = <Standing jsonPath={props.jsonPath} />;
  return (
    <Live address={{ path, basePack }}>
      <JsonForm
        {...props}
        type={DATABASE_TYPE}
        formatId={FORMAT_ID}
        widgets={WIDGETS}
        lead={lead}
        pageFor={entryAround}
      />
    </Live>
  );
}
