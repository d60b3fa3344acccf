import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { hasDatabase, type MatmosModel } from '../model.ts';
import { addressSchema, expansionAt } from './address.ts';
import { stateQuery, type DatabaseState } from './state.ts';
import { lineageOf, nodeIdOf, wiringOfDatabase, type WiringEdge, type WiringNode } from './wiring.ts';

export interface GraphNode extends WiringNode {
  /** Absent for what is neither on nor off, such as a sheet. */
  readonly isOn?: boolean | undefined;
  /** What a condition or a dynamic reads now. */
  readonly reading?: string | undefined;
}

export interface LogicGraph {
  readonly title: string;
  readonly address: FileAddress;
  /** The id of the node that the graph is about, if there is such a node. */
  readonly focus: string | undefined;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly WiringEdge[];
}

const input = z.lazy(() =>
  z.object({
    /** Without it, the pack's first database. */
    database: addressSchema.optional(),
    /** A node's id. Without one the graph shows the machines that are on. */
    focus: z.string().optional(),
    showsAll: z.boolean().default(false),
  }),
);

export type GraphRequest = z.input<typeof input>;

function lit(node: WiringNode, state: DatabaseState): GraphNode {
  const { kind, name } = node;
  if (kind === 'machine') return { ...node, isOn: state.machinesOn.has(name) };
  if (kind === 'set') return { ...node, isOn: state.sets.get(name) };
  if (kind === 'dynamic') return { ...node, reading: state.dynamics.get(name) };
  const test = kind === 'condition' ? state.conditions.get(name) : undefined;
  return { ...node, isOn: test?.isTrue, reading: test?.reading };
}

export const graphQuery: Query<MatmosModel, typeof input, LogicGraph | null> = {
  input,
  run(model, { database, focus: wanted, showsAll }, scenario) {
    const readable = model.listings.filter(hasDatabase).filter((listing) => listing.database.reading);
    const first = readable.find(({ pack }) => pack === model.stack.own) ?? readable[0];
    const expansion = (database && expansionAt(model, database)) ?? first;
    const address = expansion && { path: expansion.database.file.path, basePack: expansion.database.file.basePack };
    const state = address && stateQuery.run(model, address, scenario);
    if (!state) return null;
    const wiring = wiringOfDatabase(expansion.database);
    const focus = wanted !== undefined && wiring.nodes.has(wanted) ? wanted : undefined;
    const roots = focus === undefined ? Array.from(state.machinesOn, (name) => nodeIdOf('machine', name)) : [focus];
    const shown = showsAll ? new Set(wiring.nodes.keys()) : lineageOf(wiring, roots);
    return {
      title: expansion.title,
      address,
      focus,
      nodes: [...wiring.nodes.values()].filter(({ id }) => shown.has(id)).map((node) => lit(node, state)),
      edges: wiring.edges.filter(({ source, target }) => shown.has(source) && shown.has(target)),
    };
  },
};
