import { useEffect } from 'react';
import { create } from 'zustand';
import type { LiveMark } from '#shared/format-kit/why/live-marks.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import { valueOfFile } from '#shared/schema/layered-file.ts';
import { pathAt, pathId } from '#shared/text/json/tree.ts';
import { matchingPath } from '#shared/text/json/value.ts';
import { parseProperties } from '#shared/text/properties/parse.ts';
import { copiesOf, isShownMerged, layeredFileAt, loadCopies } from '../documents/layers.ts';
import { documentAt, jsonIn, keyOf } from '../documents/store.ts';
import { useAnalysis } from '../session/analysis.ts';
import { invoke } from '../session/bridge.ts';
import { followEngineAnswer } from '../session/engine-answers.ts';
import { useAreMarksOn } from './why-store.ts';

interface LiveMarks {
  readonly marks: readonly LiveMark[];
  /** By the `data-path` of a form's row or card. */
  readonly byRow: ReadonlyMap<string, LiveMark>;
}

const NO_MARKS: LiveMarks = { marks: [], byRow: new Map() };

/** Those of the file on show. */
export const useLiveMarks = create<LiveMarks>(() => NO_MARKS);

/** Offsets become rows as they arrive, so that a mark does not hop while a drag shifts the text under it. */
function place(marks: readonly LiveMark[], file: FileAddress): LiveMarks {
  const document = documentAt(keyOf(file));
  if (!document || marks.length === 0) return NO_MARKS;
  if (file.path.endsWith('.properties')) {
    const keys = new Map(parseProperties(document.content.text).entries.map(({ start, key }) => [start, key.text]));
    return { marks, byRow: new Map(marks.map((mark) => [keys.get(mark.start) ?? '', mark])) };
  }
  const { root } = jsonIn(document.content);
  return { marks, byRow: new Map(marks.toReversed().map((mark) => [pathId(pathAt(root, mark.start)), mark])) };
}

/** A merged form has the rows of every pack's copy. */
async function marksOf(file: FileAddress): Promise<LiveMarks> {
  const copies = copiesOf(file);
  if (isShownMerged(file, copies)) await loadCopies(copies);
  const layers = isShownMerged(file, copies) ? layeredFileAt(file) : undefined;
  if (!layers) return place(await invoke('why:live-marks', file), file);
  const byRow = new Map<string, LiveMark>();
  let inFile: readonly LiveMark[] = [];
  for (const copy of [...layers.bases, layers.own ?? []].flat()) {
    const marks = await invoke('why:live-marks', { path: copy.path, basePack: copy.basePack });
    if (keyOf(copy) === keyOf(file)) inFile = marks;
    for (const mark of marks.toReversed()) {
      const written = pathAt(jsonOf(copy).root, mark.start);
      const row = matchingPath(valueOfFile(copy), layers.merged, written);
      if (row.length === written.length) byRow.set(pathId(row), mark);
    }
  }
  return { marks: inFile, byRow };
}

/** Keeps `useLiveMarks` up to date with a file. While the marks are off, the engine is not asked. */
export function useMarksOf({ path, basePack }: FileAddress): void {
  // The last good version of a broken file is playing, and its offsets do not fit the text on show.
  const isStale = useAnalysis(({ stalePaths }) => basePack === undefined && stalePaths.includes(path));
  const isWanted = useAreMarksOn() && !isStale;
  useEffect(() => {
    if (!isWanted) return undefined;
    const file = { path, basePack };
    const stop = followEngineAnswer(
      () => marksOf(file),
      (marks) => useLiveMarks.setState(marks),
    );
    return () => {
      stop();
      useLiveMarks.setState(NO_MARKS);
    };
  }, [isWanted, path, basePack]);
}
