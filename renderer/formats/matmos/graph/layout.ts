import { graphlib, layout } from '@dagrejs/dagre';
import type { LogicGraph } from '#shared/formats/matmos/queries/graph.ts';

export const NODE_SIZE = { width: 148, height: 36 };

export type Places = ReadonlyMap<string, { readonly x: number; readonly y: number }>;

/** What a layout depends on. Lights come and go without moving anything. */
export function shapeOf({ nodes, edges }: LogicGraph): string {
  return JSON.stringify([nodes.map(({ id }) => id), edges.map(({ source, target }) => [source, target])]);
}

/** The top left corner of each node, with the flow running from left to right. */
export function placesFor(shape: string): Places {
  const [ids, links] = JSON.parse(shape) as [string[], [string, string][]];
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 6, edgesep: 2, ranksep: 40 });
  for (const id of ids) graph.setNode(id, { ...NODE_SIZE });
  for (const [source, target] of links) graph.setEdge(source, target, {});
  layout(graph);
  return new Map(
    ids.map((id) => {
      const { x, y } = graph.node(id);
      return [id, { x: x - NODE_SIZE.width / 2, y: y - NODE_SIZE.height / 2 }];
    }),
  );
}
