import { graphlib, layout } from '@dagrejs/dagre';
import { grouped } from '#shared/basics/grouped.ts';
import type { LogicGraph } from '#shared/formats/matmos/queries/graph.ts';
import type { NodeKind } from '#shared/formats/matmos/queries/wiring.ts';

export const NODE_SIZE = { width: 148, height: 36 };
const GAP_PIXELS = { row: 6, column: 40, crowdedColumn: 120 };
/** Beyond this, the layout stalls the window and is unreadable anyway. */
const MAX_UNTANGLED_PARTS = 200;
const COLUMNS: readonly (readonly NodeKind[])[] = [
  ['sheet'],
  ['dynamic', 'list'],
  ['condition'],
  ['set'],
  ['machine'],
  ['event'],
];

export type Places = ReadonlyMap<string, { readonly x: number; readonly y: number }>;
type Shape = [nodes: [id: string, kind: NodeKind][], links: [source: string, target: string][]];

/** What a layout depends on. Lights come and go without moving anything. */
export function shapeOf({ nodes, edges }: Pick<LogicGraph, 'nodes' | 'edges'>): string {
  const shape: Shape = [nodes.map(({ id, kind }) => [id, kind]), edges.map(({ source, target }) => [source, target])];
  return JSON.stringify(shape);
}

function untangled([nodes, links]: Shape): Places {
  const graph = new graphlib.Graph();
  // The default ranker never finishes on some real databases.
  graph.setGraph({
    rankdir: 'LR',
    ranker: 'tight-tree',
    nodesep: GAP_PIXELS.row,
    edgesep: 2,
    ranksep: GAP_PIXELS.column,
  });
  for (const [id] of nodes) graph.setNode(id, { ...NODE_SIZE });
  for (const [source, target] of links) graph.setEdge(source, target, {});
  layout(graph);
  return new Map(
    nodes.map(([id]) => {
      const { x, y } = graph.node(id);
      return [id, { x: x - NODE_SIZE.width / 2, y: y - NODE_SIZE.height / 2 }];
    }),
  );
}

/** A column for each kind, sorted by the mean height of what feeds each node. */
function inColumns([nodes, links]: Shape): Places {
  const places = new Map<string, { x: number; y: number }>();
  const sources = grouped(links.map(([source, target]) => [target, source]));
  const pullOn = (id: string): number => {
    const heights = (sources.get(id) ?? []).map((source) => places.get(source)?.y ?? 0);
    return heights.length === 0 ? Number.MAX_VALUE : heights.reduce((sum, y) => sum + y) / heights.length;
  };
  const columns = COLUMNS.map((kinds) => nodes.filter(([, kind]) => kinds.includes(kind)));
  for (const [column, members] of columns.filter(({ length }) => length > 0).entries()) {
    const sorted = members.map(([id]) => ({ id, pull: pullOn(id) })).sort((a, b) => a.pull - b.pull);
    const x = column * (NODE_SIZE.width + GAP_PIXELS.crowdedColumn);
    for (const [row, { id }] of sorted.entries()) places.set(id, { x, y: row * (NODE_SIZE.height + GAP_PIXELS.row) });
  }
  return places;
}

/** The top left corner of each node, with the flow running from left to right. */
export function placesFor(shapeText: string): Places {
  const shape = JSON.parse(shapeText) as Shape;
  return shape[0].length + shape[1].length > MAX_UNTANGLED_PARTS ? inColumns(shape) : untangled(shape);
}
