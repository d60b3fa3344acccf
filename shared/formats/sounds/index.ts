import { asGameSees } from '../../pack/container/game-view.ts';
import { isBedrockPack, PACK_META_PATH } from '../../pack/container/pack-meta.ts';
import { faultFinding } from '../../schema/fault.ts';
import type { Format } from '../format.ts';
import { soundsJsonTypeOf } from './declarations/sounds-json.ts';
import { ERAS } from './eras.ts';
import { registryOf, type Registry } from './registry.ts';
import { simulateSounds } from './simulate.ts';
import { soundsJsonNamespaceOf } from './sounds-file.ts';
import { symbolsOf } from './symbols.ts';

export const soundsFormat: Format<Registry> = {
  id: 'sounds',
  sections: ['sounds'],
  documentTypes: ERAS.map(soundsJsonTypeOf),
  detect: (stack) =>
    !isBedrockPack(stack.own) && (stack.own.files.has(PACK_META_PATH) || stack.pathsUnder('assets/').length > 0),
  load: (stack) => registryOf(asGameSees(stack)),
  title: () => 'Java sounds',
  documentTypeOf: ({ era }, path) => (soundsJsonNamespaceOf(path) === undefined ? undefined : soundsJsonTypeOf(era)),
  outline: () => [],
  symbols: symbolsOf,
  check: ({ ownFiles }) =>
    ownFiles.flatMap(({ faults }) => faults.map((fault) => faultFinding(fault, 'The game ignores the whole file.'))),
  simulate: (registry, scenario) =>
    isBedrockPack(registry.stack.own) ? {} : { sounds: simulateSounds(registry, scenario) },
  queries: {},
};
