import { expect, test } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { NODE_SIZE, placesFor, shapeOf } from './layout.ts';

const KINDS = ['sheet', 'condition', 'set', 'machine', 'event'];

test.each([3, 10, 400])('%i entries of each kind flow from left to right, and none covers another', (count) => {
  const random = seededRandom(count);
  const rows = Array.from({ length: count }, (_, row) => row);
  const nodes = KINDS.flatMap((kind) => rows.map((row) => ({ id: `${kind}/${row}`, kind })));
  const edges = nodes.slice(count).flatMap(({ id, kind }) => {
    const feeder = KINDS[KINDS.indexOf(kind) - 1];
    return [1, 2, 3].map(() => ({ source: `${feeder}/${Math.floor(random() * count)}`, target: id }));
  });
  const places = placesFor(shapeOf({ nodes, edges }));
  const corners = [...places.values()];
  const covers = (a, b) => a !== b && Math.abs(a.x - b.x) < NODE_SIZE.width && Math.abs(a.y - b.y) < NODE_SIZE.height;

  expect(places.size).toBe(nodes.length);
  expect(edges.filter(({ source, target }) => places.get(source).x >= places.get(target).x)).toEqual([]);
  expect(corners.filter((a) => corners.some((b) => covers(a, b)))).toEqual([]);
});
