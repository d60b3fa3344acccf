import { AMBIENT_SOUNDS_CONVERTERS } from './ambientsounds/index.ts';
import type { Converter } from './converter.ts';
import { javaToBedrock } from './editions/to-bedrock.ts';
import { bedrockToJava } from './editions/to-java.ts';
import { xmlToMatmos } from './matmos/from-xml.ts';
import { matmosToAmbientSounds } from './matmos/to-ambientsounds.ts';
import { PROVIDER_CONVERTERS } from './provider/index.ts';
import { javaUpdate } from './update/index.ts';

/** The one list of converters, in the order in which they are offered. */
export const CONVERTERS: readonly Converter[] = [
  ...AMBIENT_SOUNDS_CONVERTERS,
  xmlToMatmos,
  matmosToAmbientSounds,
  javaToBedrock,
  javaUpdate,
  bedrockToJava,
  ...PROVIDER_CONVERTERS,
];
