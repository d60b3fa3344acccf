import { create } from 'zustand';
import { isScenarioPath } from '#shared/project/saved.ts';
import type { ScenarioReport } from '#shared/tools/scenarios/expectations.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { watchPack } from '#renderer/state/session/engine-answers.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

interface Reports {
  readonly reports: readonly ScenarioReport[];
  readonly selectedFile?: string | undefined;
}

/** Typing should not start a run for each key. */
const REST_MS = 200;

/** The saved scenarios, run again after every edit. */
export const useReports = create<Reports>(() => ({ reports: [] }));

let timer: ReturnType<typeof setTimeout> | undefined;

async function runAll(): Promise<void> {
  const reports = await invoke('scenarios:test');
  if (reports && hasScenarios()) useReports.setState({ reports });
}

function hasScenarios(): boolean {
  return useAnalysis.getState().files.some(({ path, basePack }) => basePack === undefined && isScenarioPath(path));
}

export function deselectReport(): void {
  useReports.setState({ selectedFile: undefined });
}

export function testAfterEdits(): void {
  watchPack(() => {
    clearTimeout(timer);
    if (hasScenarios()) timer = setTimeout(() => reportFailure(runAll()), REST_MS);
    else if (useReports.getState().reports.length > 0) useReports.setState({ reports: [] });
  });
}
