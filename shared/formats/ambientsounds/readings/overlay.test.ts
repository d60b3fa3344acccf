import { expect, test } from 'vitest';
import { parseScenario } from '#shared/project/project.ts';
import { DEFAULT_SETTINGS } from '../fields/settings.ts';
import { modelOf, region, simulated } from '../testing/engines.ts';
import { scenarioOfOverlay } from './overlay.ts';

const OVERLAY = `own v1.0.0,playing:1,dim-name:minecraft:overworld
dimension:surface,night:true,rain:false,rainSurfaceVolume:0.5,snow:false,storm:false,sun:322.5,time:21.5
underwater:0,temp:0.25,height:r:-10.38,a:71.5 (-6.88,-13.88)
features:[light: 0.25,moss: 1],light:3.5,sky-light:0,air:0.12
b-volume:0.8(0.8),minecraft:taiga:0.8(0.8),somemod:misty/fen:0.6(0.6)
air:1,bird:1
region:cave,playing:1`;

const read = (text: string) => parseScenario(scenarioOfOverlay(text, DEFAULT_SETTINGS));

test('every reading is pinned, and the sliders stand near them', () => {
  const radius = 2 * DEFAULT_SETTINGS['biome-scan-distance'] * DEFAULT_SETTINGS['biome-scan-count'];
  expect(read(OVERLAY)).toMatchObject({
    world: { biome: 'minecraft:taiga', groundY: 72, height: -12, rain: 1, thunder: false },
    ambientsounds: {
      hour: 21.5,
      raining: false,
      worldRaining: true,
      eyeY: 61.12,
      averageHeight: 71.5,
      minHeight: 68,
      maxHeight: 75,
      temperature: 0.25,
      light: 3.5,
      skyLight: 0,
      air: 0.12,
      features: { light: 0.25, moss: 1 },
      biomes: [
        { id: 'minecraft:taiga', distance: 0, tags: expect.arrayContaining(['minecraft:is_taiga']) },
        { id: 'somemod:misty/fen', distance: radius / 2 },
      ],
    },
  });
});

test('decimal commas, colour codes and CRLF change nothing', () => {
  const german = OVERLAY.replaceAll(/(\d)\.(\d)/g, '$1,$2').replaceAll('\n', '\r\n§e');
  expect(read(german)).toEqual(read(OVERLAY));
});

test('version 5 goes by night, not by its time', () => {
  expect(read('night:true,rain:false,time:0.4').ambientsounds).toMatchObject({ hour: 0 });
});

test('the scenario plays what the readings call for', () => {
  const model = modelOf({
    'regions/dark.json': region({ light: { max: 4 } }),
    'regions/lit.json': region({ light: { min: 9 } }),
  });
  expect(Object.keys(simulated(model, read(OVERLAY)).sounds)).toEqual(['dark/s']);
});

test('other text is refused', () => {
  expect(() => read('XYZ: 1 / 2 / 3')).toThrow('not the text of /ambient-debug');
});
