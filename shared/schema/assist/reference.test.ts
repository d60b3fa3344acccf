import { expect, it } from 'vitest';
import { FORMATS } from '#shared/formats/index.ts';
import { inSection, number, object } from '../declare.ts';
import { referencePage } from './reference.ts';
import { EXAMPLE_TYPE } from './testing/example-type.ts';

const page = referencePage('example', [EXAMPLE_TYPE, { ...EXAMPLE_TYPE, title: 'Old pack', version: '1' }]);

it('lists an object once, though it contains itself and two files share it', () => {
  expect(page.match(/^## .*/gm)).toEqual(['## Files', '## Example pack', '## Sound']);
});

it.each([
  '| Old pack | [object](#example-pack) | A pack. |',
  '| `volume` | number, 0 to 1 | `1` | How loud. |',
  '| `name` | text | required | Its name. |',
  '| `pause` (version 2) | whole number, at least 0, in ticks | no pause | Between \\| plays. |',
  '| `mode` | text |  | How it starts.<br>`fade`: Slowly.<br>`cut`: At once. |',
  '| `variants` | list of [sounds](#sound) |  | Alternatives. |',
  '| `x-note` | text |  | A note. |',
])('has the row %s', (row) => {
  expect(page.split('\n')).toContain(row);
});

it('points back to keys that an earlier object has too', () => {
  const shared = inSection('When', Object.fromEntries([...'abcd'].map((key) => [key, number({ help: key })])));
  const root = object({ ...shared, inner: object(shared, { help: 'Inner.' }) }, { help: 'Outer.', noun: 'outer' });
  expect(referencePage('example', [{ ...EXAMPLE_TYPE, root }])).toContain(
    'Inner.\n\nAs in [Outer](#outer): `a`, `b`, `c`, `d`.',
  );
});

it.each(FORMATS.map(({ format }) => format()))(
  'links only to headings of its own page for $id',
  ({ id, documentTypes }) => {
    const text = referencePage(id, documentTypes);
    const anchors = [...text.matchAll(/^## (.*)/gm)].map(([, heading]) =>
      heading!
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    expect(new Set(anchors).size).toBe(anchors.length);
    expect(anchors).toEqual(expect.arrayContaining([...text.matchAll(/\]\(#(.*?)\)/g)].map(([, anchor]) => anchor)));
  },
);
