import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AirPocketGroup, Inspection } from '#shared/formats/ambientsounds/scan/inspection.ts';
import { bandAt, bandsOf } from '#shared/formats/ambientsounds/scan/rules.ts';
import { appendItem, removeValue, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { editJson } from '#renderer/state/documents/editing.ts';
import { holdStepWhileDragging } from '#renderer/state/documents/history.ts';
import { useLayeredFile } from '#renderer/state/documents/layers.ts';
import { editMerged } from '#renderer/state/documents/patching.ts';
import { isReadOnly, useDocument } from '#renderer/state/documents/store.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { NumberInput } from '#renderer/ui/text-input.tsx';
import { Plot, type Handle } from '#renderer/views/forms/widgets/plot.tsx';
import { figureText } from './figures.tsx';
import styles from './findings.module.css';
import { bandToken } from './inks.ts';
import { Swatch } from './replay.tsx';
import { showScene } from './scene-edits.ts';

const KEY = 'air-pocket-groups';
const NEW_GROUP = { distance: 5, weight: 1 };

/** The `air-pocket-groups` of engine.json. Each change is an ordinary edit of that file. */
export function GroupEditor({ inspection }: { inspection: Inspection }): ReactNode {
  const { groups, settingsFile, report } = inspection;
  const { document } = useDocument(settingsFile);
  const { file: layers, isLoading } = useLayeredFile(settingsFile);
  const disabled = !document || isLoading || isReadOnly({ path: settingsFile.path });
  const bands = bandsOf(groups);
  const edit = (title: string, editor: JsonEditor, mergeKey?: string): void =>
    layers
      ? editMerged(settingsFile, title, editor, { mergeKey, show: showScene })
      : editJson(settingsFile.path, title, editor, mergeKey, showScene);
  const set = (index: number, key: keyof AirPocketGroup, value: number): void => {
    if (groups[index]?.[key] === value) return;
    edit(`Change group ${index + 1}`, (json) => setValue(json, [KEY, index, key], value), `group ${index}`);
  };
  const remove = (index: number): void => edit(`Remove group ${index + 1}`, (json) => removeValue(json, [KEY, index]));

  const handles = bands.map(({ first, last, weight }, index): Handle => ({
    label: `Group ${index + 1}`,
    text: `${last - first + 1} thick, weight ${weight}`,
    x: last + 1,
    y: weight,
    move({ x, y }) {
      if (x !== last + 1) set(index, 'distance', Math.max(1, x - first));
      set(index, 'weight', y);
    },
    remove: () => remove(index),
  }));
  const weights = bands.map(({ weight }) => weight);
  const farthest = Math.max(20, (bands.at(-1)?.last ?? 0) + 1) * 1.2;
  const heaviest = Math.max(2, ...weights) * 1.2;

  return (
    <>
      <div onPointerDownCapture={holdStepWhileDragging}>
        <Plot
          label="Weight by distance"
          xAxis={{ low: 0, high: Math.ceil(farthest), step: 1 }}
          yAxis={{ low: Math.min(0, ...weights), high: Math.ceil(heaviest), step: heaviest > 5 ? 0.5 : 0.1 }}
          tickStep={5 * Math.ceil(farthest / 35)}
          textOf={String}
          valueAt={(distance) => bands[bandAt(bands, Math.floor(distance))]?.weight ?? 0}
          corners={handles.map(({ x }) => x)}
          bars={bands.map(({ first, last, weight }, band) => ({
            from: first,
            to: last + 1,
            y: weight,
            token: bandToken(band),
          }))}
          now={undefined}
          handles={disabled ? [] : handles}
        />
      </div>
      <table aria-label="Air-pocket groups" className={styles.groups}>
        <thead>
          <tr>
            <th>Group</th>
            <th>Thickness</th>
            <th>Weight</th>
            <th>Blocks</th>
            <td>
              <IconButton
                icon={Plus}
                label="Add a group"
                disabled={disabled}
                onClick={() => edit('Add a group', (json) => appendItem(json, [KEY], NEW_GROUP))}
              />
            </td>
          </tr>
        </thead>
        <tbody>
          {groups.map((group, index) => (
            <tr key={index}>
              <th>
                <Swatch token={bandToken(index)} /> {index + 1}
              </th>
              {(['distance', 'weight'] as const).map((key) => (
                <td key={key}>
                  <NumberInput
                    aria-label={`${key === 'weight' ? 'Weight' : 'Thickness'} of group ${index + 1}`}
                    isInteger={key === 'distance'}
                    disabled={disabled}
                    value={group[key]}
                    onCommit={(value) => set(index, key, value)}
                  />
                </td>
              ))}
              <td>{figureText(report.groupBlocks[index])}</td>
              <td>
                <IconButton
                  icon={X}
                  label={`Remove group ${index + 1}`}
                  disabled={disabled}
                  onClick={() => remove(index)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {groups.length === 0 && <p className={styles.note}>Without a group no block counts. Add one.</p>}
    </>
  );
}
