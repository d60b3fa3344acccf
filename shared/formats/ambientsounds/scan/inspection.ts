import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { measurerOf, type Measure } from '../engine/scan.ts';
import type { FeatureValue } from '../fields/feature.ts';
import type { AmbientModel, Engine } from '../model.ts';
import { situationOf } from '../situation.ts';
import { reportOf, type ScanReport } from './report.ts';
import { scanningOf, type Scanning } from './rules.ts';
import { scanOf, type Scan } from './scan.ts';

export interface BlockRow {
  readonly id: string;
  readonly cells: number;
  readonly count: number;
  /** Its shape is a guess. */
  readonly isAssumed: boolean;
}

/** A figure beside the bounds that a feature sets on it. */
export interface Threshold {
  readonly of: 'count' | 'share';
  readonly value: number;
  readonly low: number | undefined;
  readonly high: number | undefined;
}

export interface FeatureRow {
  /** A feature's name, or how a part of one is joined to it. */
  readonly label: string;
  readonly groups: readonly string[];
  readonly strength: number;
  readonly thresholds: readonly Threshold[];
  readonly parts: readonly FeatureRow[];
  readonly file: FileAddress;
  readonly jsonPath: JsonPath;
}

export interface AirPocketGroup {
  readonly distance: number;
  readonly weight: number;
}

/** All that the scene view shows of one scan. */
export interface Inspection {
  /** With this the window traces the flood itself, in the frame of the listener's step. */
  readonly scanning: Scanning;
  readonly report: ScanReport;
  readonly budget: number;
  readonly groups: readonly AirPocketGroup[];
  readonly settingsFile: FileAddress;
  /** Heaviest first. */
  readonly blocks: readonly BlockRow[];
  readonly features: readonly FeatureRow[];
  readonly isDead: boolean;
}

/** It has neither without a scene. */
export type InspectionAnswer = { readonly inspection?: Inspection; readonly failure?: string | undefined };

const JOINS = { and: 'and', or: 'or', not: 'but not' } as const;

function featureRow(label: string, feature: FeatureValue, measure: (feature: FeatureValue) => Measure): FeatureRow {
  const { count, share, strength } = measure(feature);
  const location = locationOf(feature);
  const thresholds: Threshold[] = [
    { of: 'count', value: count, low: feature['low-count'], high: feature['high-count'] },
    { of: 'share', value: share, low: feature['low-weight'], high: feature['high-weight'] },
  ];
  return {
    label,
    groups: feature.groups ?? [],
    strength: strength > 0 ? strength : 0,
    thresholds: thresholds.filter(({ low, high }) => low !== undefined || high !== undefined),
    parts: (['and', 'or', 'not'] as const).flatMap((key) =>
      (feature[key] ?? []).map((part) => featureRow(JOINS[key], part, measure)),
    ),
    file: { path: location.file.path, basePack: location.file.basePack },
    jsonPath: jsonPathOf(location),
  };
}

function featureRows(engine: Engine, { blocks }: Scan): FeatureRow[] {
  const measure = measurerOf(engine, blocks);
  return engine.features.map(({ name, value }) => featureRow(name, value, measure));
}

function blockRows({ blocks }: Scan): BlockRow[] {
  const rows = new Map<string, BlockRow>();
  for (const { id, cells, count, isAssumed } of blocks) {
    const row = rows.get(id);
    rows.set(id, { id, isAssumed, cells: cells + (row?.cells ?? 0), count: count + (row?.count ?? 0) });
  }
  return [...rows.values()].sort((a, b) => b.count - a.count);
}

export const scanQuery: Query<AmbientModel, z.ZodNull, InspectionAnswer> = {
  input: z.null(),
  run(model, _, scenario) {
    const [{ program, failure }, scene] = [situationOf(model, scenario), sceneOf(scenario)];
    if (!program || !scene) return { failure };
    const { engine } = program;
    const scan = scanOf(engine, scene);
    const { path, basePack } = locationOf(engine.settings).file;
    const inspection: Inspection = {
      scanning: scanningOf(engine, scene),
      report: reportOf(engine, scene),
      budget: engine.settings['air-pocket-count'],
      groups: (engine.settings['air-pocket-groups'] ?? []).map(({ distance, weight }) => ({ distance, weight })),
      settingsFile: { path, basePack },
      blocks: blockRows(scan),
      features: featureRows(engine, scan),
      isDead: scan.isDead,
    };
    return { inspection };
  },
};
