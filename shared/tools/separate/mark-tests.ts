import { unusedName } from '#shared/basics/words.ts';
import type { Work } from '#shared/basics/work.ts';
import type { FileChange } from '#shared/pack/change.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { Project } from '#shared/project/project.ts';
import { scenarioFilesOf, scenarioPathOf } from '#shared/project/saved.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import type { Expectation } from '#shared/world/expectation.ts';
import { portableScenarioOf } from '../map/portable-scenario.ts';
import { mixesAt, ownerOf, type SeparationRequest } from './separate.ts';

const MOST_NAME_CHARACTERS = 60;

/** A saved scenario for each mark that has none yet, which needs no save. `project` does as the marks say. */
export function* testsOfMarks(project: Project, request: SeparationRequest): Work<FileChange[]> {
  const { subject, marks } = request;
  const { formatId, soundIds } = ownerOf(project, request);
  const mixes = yield* mixesAt(project, formatId, marks);
  const saved = scenarioFilesOf(project.stack.own);
  const takenPaths = new Set(saved.map(({ path }) => path.toLowerCase()));
  const texts = new Set(saved.map((file) => contentOf(file).text));
  const isShared = project.formats.filter(({ format }) => format.live).length > 1;
  const stem = subject
    .replaceAll(/[^\p{L}\p{N}_-]+/gu, ' ')
    .trim()
    .slice(-MOST_NAME_CHARACTERS);
  const files: FileChange[] = [];
  for (const [index, { shouldPlay, scenario }] of marks.entries()) {
    const expect = soundIds
      .filter((soundId) => !shouldPlay || mixes[index]?.[soundId])
      .map((sound): Expectation => ({
        sound,
        ...(isShared && { format: formatId }),
        is: shouldPlay ? 'playing' : 'silent',
      }));
    const portable = yield* portableScenarioOf(project, scenario);
    const text = printJsonFile(JSON.parse(JSON.stringify({ version: 1, ...portable, expect })) as JsonInput);
    if (texts.has(text)) continue;
    const isTaken = (name: string): boolean => takenPaths.has(scenarioPathOf(name).toLowerCase());
    const path = scenarioPathOf(unusedName(`${stem} ${shouldPlay ? 'plays' : 'is silent'}`, isTaken));
    takenPaths.add(path.toLowerCase());
    texts.add(text);
    files.push({ kind: 'create', path, text });
  }
  return files;
}
