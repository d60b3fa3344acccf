import { InputError } from '#shared/basics/input-error.ts';
import { fileFromText } from '#shared/pack/pack-file.ts';
import { refuseNewPath } from '#shared/pack/portable-name.ts';
import { parseScenario } from '#shared/project/project.ts';
import { scenarioJsonOf, scenarioNameOf, scenarioPathOf } from '#shared/project/saved.ts';
import { removeValue, setValue, inSequence, type JsonEditor } from '#shared/text/json/edit.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { hasPlace, keyframesOf } from '#shared/world/journey.ts';
import { patchBetween } from '#shared/world/merge-patch.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { save } from '#renderer/state/documents/disk.ts';
import { applyChange, editJson } from '#renderer/state/documents/editing.ts';
import { loadDocument } from '#renderer/state/documents/store.ts';
import { showDock } from '#renderer/state/navigation/layout.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { setScenario } from '#renderer/state/scenario/scenario-store.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { hasOwnFile } from '#renderer/state/session/analysis.ts';
import { openJourney } from './journey/journey-store.ts';
import { useReports } from './reports.ts';

/** The file of that name, in whatever case: on most systems two such names are one file. */
export function savedFileNamed(name: string): string | undefined {
  const wanted = `/scenarios/${name}.json`.toLowerCase();
  return useReports.getState().reports.find(({ file }) => file.toLowerCase().endsWith(wanted))?.file;
}

export async function readScenario(path: string): Promise<Scenario> {
  return parseScenario(scenarioJsonOf(fileFromText(path, (await loadDocument({ path })).content)));
}

/** It has no tab to be saved from, so it is saved at once. It can still be undone. */
export async function editScenario(path: string, title: string, edit: JsonEditor): Promise<void> {
  await loadDocument({ path });
  editJson(path, title, edit);
  if (await save(path)) return;
  openFile({ path });
  throw new InputError(`${path} was not saved. Your edits are kept.`);
}

/** Makes what plays now the scenario's expectations. */
export async function acceptScenario(path: string): Promise<void> {
  const expect = await invoke('scenarios:record', { scenario: await readScenario(path) });
  await editScenario(path, 'Accept what plays now', (json) => setValue(json, ['expect'], expect as JsonInput));
}

/** Over a scenario of that name, it keeps the expectations unless it records new ones. */
export async function saveScenario(name: string, scenario: Scenario, records: boolean): Promise<void> {
  const expect = records ? await invoke('scenarios:record', { scenario }) : undefined;
  const path = savedFileNamed(name) ?? scenarioPathOf(name);
  // It must work on a computer that does not have the save.
  const portable = hasPlace(scenario) ? await invoke('world:cut-out', { scenario }) : scenario;
  const content: Scenario = JSON.parse(JSON.stringify({ version: 1, ...portable, expect }));
  const title = `Save scenario ${name}`;
  if (hasOwnFile(path)) {
    const before = await readScenario(path);
    const changedKeys = Object.keys(patchBetween(before, { expect: before.expect, ...content }));
    const editors = changedKeys.map(
      (key): JsonEditor =>
        (json) =>
          key in content ? setValue(json, [key], content[key] as JsonInput) : removeValue(json, [key]),
    );
    await editScenario(path, title, (json) => inSequence(json, editors));
  } else await applyChange({ title, files: [{ kind: 'create', path, text: printJsonFile(content as JsonInput) }] });
  useReports.setState({ selectedFile: path });
}

/** Sets the panel to it. A journey goes on the timeline. */
export async function recallScenario(path: string): Promise<void> {
  const scenario = await readScenario(path);
  if (!scenario.journey) return setScenario(keyframesOf(scenario)[0].scenario);
  openJourney(scenario, scenarioNameOf(path));
  showDock('timeline');
}

export async function renameScenario(path: string, name: string): Promise<void> {
  const to = scenarioPathOf(name);
  refuseNewPath(
    useReports.getState().reports.map(({ file }) => file),
    to,
    path,
  );
  await applyChange({ title: 'Rename scenario', files: [{ kind: 'move', path, to }] });
  useReports.setState({ selectedFile: to });
}

export const deleteScenario = (path: string): Promise<void> =>
  applyChange({ title: 'Delete scenario', files: [{ kind: 'delete', path }] });
