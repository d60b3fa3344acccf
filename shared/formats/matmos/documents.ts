import { GSON_BINDING } from '#shared/schema/coercion.ts';
import { map, object } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import type { Field, ValueOf } from '#shared/schema/field.ts';
import { dialectFrom, LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';
import { EXPANSION_LIST, PACK_INFO } from './fields/index-files.ts';
import { CONDITION, DYNAMIC, LIST, SET } from './fields/logic.ts';
import { MACHINE } from './fields/machine.ts';
import { naming } from './fields/narrowing.ts';
import { BLOCK_CHANGE, EVENT } from './fields/sounds.ts';
import { FORMAT_ID } from './names.ts';

const DIALECT = dialectFrom(LENIENT_GSON, { refuse: ['comment-after-root'] });

function document<Root extends Field>(id: string, noun: string, root: Root): JsonDocumentType<Root> {
  const title = `MAtmos ${noun}`;
  return {
    language: 'json',
    isPerPack: true,
    id: `${FORMAT_ID}/${id}`,
    title,
    root,
    dialect: DIALECT,
    coercion: GSON_BINDING,
  };
}

const DATABASE = object(
  {
    machine: map(MACHINE, {
      label: 'Machines',
      help: 'What plays, and when.',
      keysDefine: naming('machine'),
      isProminent: true,
    }),
    set: map(SET, { label: 'Sets', help: 'Conditions combined.', keysDefine: naming('set'), isProminent: true }),
    condition: map(CONDITION, {
      label: 'Conditions',
      widget: 'conditions',
      help: 'Tests of the world.',
      keysDefine: naming('condition'),
      isProminent: true,
    }),
    event: map(EVENT, { label: 'Events', help: 'Short sounds.', keysDefine: naming('event'), isProminent: true }),
    dynamic: map(DYNAMIC, { label: 'Dynamics', help: 'Readings added up.', keysDefine: naming('dynamic') }),
    list: map(LIST, { label: 'Lists', help: 'Values to test for together.', keysDefine: naming('list') }),
    soundeffects: object(
      {
        blockchange: map(BLOCK_CHANGE, {
          label: 'Block changes',
          help: 'Sounds for placing and breaking blocks.',
          isProminent: true,
        }),
      },
      { label: 'Sound effects', help: 'Sounds that need no machine.' },
    ),
  },
  { help: 'Conditions test the world, sets combine conditions, and machines play while their sets are on.' },
);

export type DatabaseValue = ValueOf<typeof DATABASE>;

export const PACK_INFO_TYPE = document('pack', 'pack', PACK_INFO);
export const EXPANSIONS_TYPE = document('expansions', 'expansions', EXPANSION_LIST);
export const DATABASE_TYPE = document('database', 'database', DATABASE);
