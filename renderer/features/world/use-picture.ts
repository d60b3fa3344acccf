import { useEffect, useMemo, useReducer, useState } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { useSession } from '#renderer/state/session/session.ts';
import type { Frame } from './frame.ts';
import { LandTiles } from './land-tiles.ts';
import { SoundCells, type CellQuestion } from './sound-cells.ts';
import { useMapView, type Layer } from './view-store.ts';

let lastNumber = 0;
/** Stands for an object that is too large to spell out. */
const numberOf = memoize((_thing: object): number => ++lastNumber);

/** Differs whenever a scene's blocks or biomes do. */
const blocksKeyOf = ({ scene }: Scenario): string =>
  [scene?.boxes, scene?.biomes].map((part) => part && numberOf(part)).join();

/** All of a scenario that the cells depend on, which is all but where the listener stands. */
function settingsKeyOf({ scene, place, ...rest }: Scenario): string {
  const { boxes: _boxes, biomes: _biomes, palette: _palette, listener: _listener, ...settings } = scene ?? {};
  return JSON.stringify([rest, settings, place?.scanner]);
}

export const useHasBases = (): boolean => useSession(({ workspace }) => (workspace?.bases.length ?? 0) > 0);

/** A proposal takes the map over for as long as it is offered. */
export const useShownLayer = (): Layer => useMapView(({ layer, proposal }) => (proposal ? 'changes' : layer));

function useQuestion(): CellQuestion | undefined {
  const [layer, floorY, proposal] = [
    useShownLayer(),
    useMapView((view) => view.floorY),
    useMapView((view) => view.proposal),
  ];
  const scenarioKey = useScenario(({ scenario }) => `${blocksKeyOf(scenario)} ${settingsKeyOf(scenario)}`);
  const packRevision = useAnalysis(({ revision }) => revision);
  const hasBases = useHasBases();
  const baseline = layer !== 'changes' || proposal ? undefined : hasBases ? 'bases' : 'saved';
  const isAsked = layer !== 'land';
  return useMemo(() => {
    const key = [scenarioKey, packRevision, baseline, proposal && numberOf(proposal)].join();
    return isAsked ? { key, floorY, baseline, proposal: proposal?.files } : undefined;
  }, [isAsked, scenarioKey, packRevision, baseline, proposal, floorY]);
}

export interface Picture {
  readonly land: LandTiles;
  readonly cells: SoundCells;
  /** Counts the answers of the engine. */
  readonly version: number;
  readonly failure: string | undefined;
}

/** Keeps the land and the cells of a frame up to date, for as long as they are shown. */
export function usePicture(frame: Frame | undefined): Picture {
  const [version, noteChange] = useReducer((count: number) => count + 1, 0);
  const [failure, setFailure] = useState<string>();
  const [{ land, cells }] = useState(() => {
    const onChange = (): void => {
      setFailure(undefined);
      noteChange();
    };
    const onFailure = (error: unknown): void => setFailure(messageOf(error));
    return { land: new LandTiles(onChange, onFailure), cells: new SoundCells(onChange, onFailure) };
  });
  const floorY = useMapView((view) => view.floorY);
  const blocksKey = useScenario(({ scenario }) => blocksKeyOf(scenario));
  const question = useQuestion();
  useEffect(() => {
    if (frame) land.show(frame, blocksKey, floorY);
    if (frame && question) cells.show(frame, question);
    noteChange();
    return () => [land, cells].forEach((part) => part.stop());
  }, [land, cells, frame, blocksKey, floorY, question]);
  return { land, cells, version, failure };
}
