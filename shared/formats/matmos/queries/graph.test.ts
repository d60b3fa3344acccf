import { expect, test } from 'vitest';
import { completeAt } from '#shared/schema/assist/complete.ts';
import { DATABASE_TYPE } from '../documents.ts';
import { CLAP, MAIN, modelOf, RAINING } from '../testing/packs.ts';
import { graphQuery } from './graph.ts';

const model = modelOf({
  condition: { Raining: RAINING },
  set: { Rain: { yes: ['Raining'] }, Always: {} },
  event: CLAP,
  machine: {
    Shower: { allow: ['Always'], restrict: ['!Rain', 'Ghost'], event: [{ event: 'Clap' }] },
    Sun: { allow: ['!Rain'] },
  },
});
const graph = (request, rain = 0) => graphQuery.run(model, { showsAll: false, ...request }, { world: { rain } });
const idsOf = ({ nodes }) => nodes.map(({ id }) => id).sort();

test('a focus shows what feeds it and what it feeds, and no more', () => {
  expect(idsOf(graph({ focus: 'set/Always' }))).toEqual(['event/Clap', 'machine/Shower', 'set/Always']);
});

test('without a focus it shows the machines that are on', () => {
  expect(idsOf(graph({}))).toEqual(['condition/Raining', 'machine/Sun', 'set/Rain', 'sheet/w_general']);
});

test('nodes are lit by the scenario, and links say how they count', () => {
  const { nodes, edges } = graph({ focus: 'machine/Shower' }, 1);
  expect(nodes.filter(({ isOn }) => isOn).map(({ name }) => name)).toEqual(['Always', 'Raining', 'Rain', 'Shower']);
  expect(nodes.find(({ name }) => name === 'Ghost').origin).toBe('missing');
  expect(edges.flatMap(({ source, label }) => (label ? `${label} ${source}` : []))).toEqual([
    'only if set/Rain',
    'unless set/Ghost',
  ]);
});

test('completion offers the indexes and values that go with the sheet', () => {
  const offers = (members) => {
    const text = `{"condition": {"C": {${members}}}}`;
    const names = { [`matmos/dynamic in ${MAIN}`]: ['Water'] };
    return completeAt(DATABASE_TYPE, text, text.indexOf('""') + 1, { path: MAIN, names }).map(({ label }) => label);
  };
  expect(offers('"index": "", "sheet": "cb_pos"')).toEqual(['y', 'x', 'z']);
  expect(offers('"sheet": "_DYNAMIC", "index": ""')).toEqual(['Water']);
  expect(offers('"sheet": "w_general", "index": "rain", "value": ""')).toEqual(['0', '1']);
});
