import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { JSONSchema } from 'vscode-json-languageservice';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { againstBaseline, type Row } from '../row.ts';
import { elapsedMs, mediansOf } from '../timing.ts';
import { range, recordingPath } from '../workloads.ts';

// Node cannot see all of its exports through an import.
const languageService = createRequire(import.meta.url)(
  'vscode-json-languageservice',
) as typeof import('vscode-json-languageservice');

const EVENT_COUNT = 2000;
const TAKES = 500;

const strictObject = (properties: JSONSchema['properties']): JSONSchema => ({
  type: 'object',
  properties,
  additionalProperties: false,
});

const ENTRY = strictObject({
  name: { type: 'string', pattern: '^([a-z0-9_.-]+:)?[a-z0-9_./-]+$' },
  volume: { type: 'number', exclusiveMinimum: 0 },
  pitch: { type: 'number', exclusiveMinimum: 0 },
  weight: { type: 'integer', minimum: 1 },
  stream: { type: 'boolean' },
  preload: { type: 'boolean' },
  attenuation_distance: { type: 'integer' },
  type: { enum: ['file', 'event'] },
});

const SCHEMA: JSONSchema = {
  type: 'object',
  additionalProperties: strictObject({
    replace: { type: 'boolean' },
    subtitle: { type: 'string' },
    sounds: { type: 'array', items: { anyOf: [{ type: 'string' }, { ...ENTRY, required: ['name'] }] } },
  }),
};

/** Each hundred events hold four mistakes. A schema can see the first two. */
const MISTAKES = [
  { name: 'own:take0', volum: 1 },
  { name: 'own:take0', weight: 0 },
  { name: 'own:absent' },
  { name: 'own:absent', type: 'event' },
];

function event(index: number): object {
  const takes = range(3).map((take) => `own:take${(index * 3 + take) % TAKES}`);
  return { sounds: [takes[0], { name: takes[1], volume: 0.8, pitch: 1.1 }, MISTAKES[index % 100] ?? takes[2]] };
}

export const eventsRow: Row = async () => {
  const events = Object.fromEntries(range(EVENT_COUNT).map((index) => [`group.event${index}`, event(index)]));
  const bytes = new TextEncoder().encode(JSON.stringify(events, null, 2));
  const audio = readFileSync(recordingPath('owl-1.ogg'));
  const otherFiles = [
    fileFromBytes('pack.mcmeta', new TextEncoder().encode('{"pack": {"pack_format": 34, "description": ""}}')),
    ...range(TAKES).map((take) => fileFromBytes(`assets/own/sounds/take${take}.ogg`, audio)),
  ];
  const service = languageService.getLanguageService({});
  const found = { ours: 0, theirs: 0 };
  const [ours, theirs] = await mediansOf(
    40,
    () =>
      elapsedMs(() => {
        const pack = packOf('own', [...otherFiles, fileFromBytes('assets/own/sounds.json', bytes)]);
        const { problems } = new Project(new PackStack(pack, []));
        found.ours = problems.filter(({ file }) => file.endsWith('sounds.json')).length;
      }),
    () =>
      elapsedMs(async () => {
        const text = languageService.TextDocument.create(
          'file:///sounds.json',
          'json',
          1,
          new TextDecoder().decode(bytes),
        );
        found.theirs = (await service.doValidation(text, service.parseJSONDocument(text), {}, SCHEMA)).length;
      }),
  );
  const baseline = { name: `\`vscode-json-languageservice\`, finding ${found.theirs}`, value: theirs, maxRatio: 1 };
  const figure = againstBaseline(`Check a sounds.json of 2,000 events, finding ${found.ours} problems`, ours, baseline);
  return [{ ...figure, isMet: figure.isMet && found.ours > found.theirs }];
};
