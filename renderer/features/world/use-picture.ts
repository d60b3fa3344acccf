import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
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
/** A numeric id for an object that is too large to serialise into a key. */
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

const useAnswers = create<Pick<Picture, 'version' | 'failure'>>(() => ({ version: 0, failure: undefined }));

const noteChange = (): void => useAnswers.setState(({ version }) => ({ version: version + 1, failure: undefined }));
const noteFailure = (error: unknown): void => useAnswers.setState({ failure: messageOf(error) });

/** Outlives the tab, so that after an edit elsewhere the map is back at once, and only its cells are asked for. */
let kept: (Pick<Picture, 'land' | 'cells'> & { readonly groundKey: string }) | undefined;

function partsFor(groundKey: string): Pick<Picture, 'land' | 'cells'> {
  if (kept?.groundKey !== groundKey)
    kept = { groundKey, land: new LandTiles(noteChange, noteFailure), cells: new SoundCells(noteChange, noteFailure) };
  return kept;
}

/** Keeps a frame's land and cells up to date while they are shown. `groundKey` names the save or scene. */
export function usePicture(frame: Frame | undefined, groundKey: string): Picture {
  const { version, failure } = useAnswers();
  const { land, cells } = partsFor(groundKey);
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
