import { anyJson, inSection, object } from '#shared/schema/declare.ts';
import type { ValueOf } from '#shared/schema/field.ts';
import { idRefusal } from '../names.ts';
import { range, texts, type TextList } from './parts.ts';

const TYPE = { help: 'An entity id, such as minecraft:warden.', refuse: idRefusal };
const NAME = { help: 'An exact player name, custom name or UUID.' };
const TAG = { help: 'A tag given with the /tag command.' };
const TEAM = { help: 'A team name. An empty text inside the list means no team.' };
const NBT = { help: 'Data that the entity must contain, such as {IsBaby:1b}.' };

function filter(item: { help: string }, help: string, isProminent = false): TextList {
  return texts(item, { help, acceptsSingle: true, isProminent });
}

const OFFSET = { usual: [-64, 64], unit: 'blocks' } as const;
const NEVER_USED = { help: 'Not used.', unused: 'The mod loads it but never uses it.' };

export const ENTITY = object(
  {
    ...inSection('Which entities', {
      type: filter(TYPE, 'Only entities of these kinds count.', true),
      'bad-type': filter(TYPE, 'Entities of these kinds do not count.'),
      name: filter(NAME, 'Only entities with one of these names count.'),
      'bad-name': filter(NAME, 'Entities with one of these names do not count.'),
      tag: filter(TAG, 'Only entities with one of these tags count.'),
      'bad-tag': filter(TAG, 'Entities with one of these tags do not count.'),
      team: filter(TEAM, 'Only living entities on one of these teams count.'),
      'bad-team': filter(TEAM, 'Living entities on one of these teams do not count.'),
      nbt: filter(NBT, 'Only entities with some of this data count.'),
      'bad-nbt': filter(NBT, 'Entities with some of this data do not count.'),
    }),
    ...inSection('Where they are', {
      distance: range({
        help: 'How far the entity is from the eyes.',
        usual: [0, 64],
        lowest: 0,
        unit: 'blocks',
        isProminent: true,
      }),
      'distance-x': range({ help: 'How far east of the eyes it is. West is negative.', ...OFFSET }),
      'distance-y': range({ help: 'How far above the eyes it is. Below is negative.', ...OFFSET }),
      'distance-z': range({ help: 'How far south of the eyes it is. North is negative.', ...OFFSET }),
      x_rotation: range({
        help: 'How far down it looks. Up is negative.',
        usual: [-90, 90],
        lowest: -90,
        highest: 90,
        unit: '°',
      }),
      y_rotation: range({ help: 'Which way it faces. South is 0.', usual: [-180, 180], unit: '°' }),
      count: range({ help: 'How many entities pass the filters, near or far.', usual: [0, 20], lowest: 1 }),
    }),
    level: anyJson(NEVER_USED),
    scores: anyJson(NEVER_USED),
  },
  {
    help: 'Plays only while a matching entity is loaded. The one that fits best sets the volume.',
    noun: 'entity test',
    initial: { type: ['minecraft:zombie'], distance: { max: 24, fade: 8 } },
  },
);

export type EntityTest = ValueOf<typeof ENTITY>;
