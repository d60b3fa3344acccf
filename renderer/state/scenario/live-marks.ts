import { useEffect } from 'react';
import { create } from 'zustand';
import type { LiveMark } from '#shared/format-kit/why/live-marks.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { pathAt, pathId } from '#shared/text/json/tree.ts';
import { parseProperties } from '#shared/text/properties/parse.ts';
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

/** Keeps `useLiveMarks` up to date with a file. While the marks are off, the engine is not asked. */
export function useMarksOf({ path, basePack }: FileAddress): void {
  // The last good version of a broken file is playing, and its offsets do not fit the text on show.
  const isStale = useAnalysis(({ stalePaths }) => basePack === undefined && stalePaths.includes(path));
  const isWanted = useAreMarksOn() && !isStale;
  useEffect(() => {
    if (!isWanted) return undefined;
    const file = { path, basePack };
    const stop = followEngineAnswer(
      () => invoke('why:live-marks', file),
      (marks) => useLiveMarks.setState(place(marks, file)),
    );
    return () => {
      stop();
      useLiveMarks.setState(NO_MARKS);
    };
  }, [isWanted, path, basePack]);
}
