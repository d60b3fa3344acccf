import { extname } from 'node:path';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { figure } from '#shared/basics/numbers.ts';
import { byCodeUnit, countOf } from '#shared/basics/words.ts';
import { parseScenario } from '#shared/project/project.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { groupOf, isPartOf } from '#shared/tools/map/levels.ts';
import { pictureOfMap, type MapGrid } from '#shared/tools/map/map-picture.ts';
import { SoundMap, type MapCell } from '#shared/tools/map/sound-map.ts';
import { BASE_IS_MISSING, lacksBase } from '#shared/tools/scenarios/moments.ts';
import { standingIn } from '#shared/world/place.ts';
import { SCENE_LIMITS } from '#shared/world/scene/section.ts';
import { attempting } from '../system/system-error.ts';
import { writeAtomically } from '../workspace/atomic-write.ts';
import { openWorld } from '../saves/open-world.ts';
import { BASE_FLAG, type Arguments, type Command } from './command.ts';
import { DIMENSION_FLAG, SAVE_FLAG, skippedLines } from './saves.ts';
import { readScenarioFile } from './scenario-file.ts';

const DEFAULT_STEP = 8;
/** The cells of a square of this many blocks are worked out together, so that the chunks they share stay in memory. */
const BATCH_BLOCKS = 128;

function gridOf(given: Arguments): MapGrid {
  const text = given.required('area');
  const corners = text.split(',').map((part) => (/^\s*-?\d+\s*$/.test(part) ? Number(part) : NaN));
  if (corners.length !== 4 || !corners.every((blocks) => Math.abs(blocks) < SCENE_LIMITS.coordinate))
    throw given.usageError(`--area must be four whole numbers inside the world, X1,Z1,X2,Z2, not "${text}".`);
  const [x1, z1, x2, z2] = corners as [number, number, number, number];
  const step =
    given.number('step', 'a whole number above 0', (value) => Number.isSafeInteger(value) && value > 0) ?? DEFAULT_STEP;
  const floorY = given.number('y', 'a height in the world', (y) => y >= SCENE_LIMITS.minY && y <= SCENE_LIMITS.maxY);
  const cellCount = (Math.floor(Math.abs(x2 - x1) / step) + 1) * (Math.floor(Math.abs(z2 - z1) / step) + 1);
  if (cellCount > LIMITS.mapCellCount) {
    const counts = `${cellCount.toLocaleString('en')} cells, where the limit is ${LIMITS.mapCellCount.toLocaleString('en')}`;
    throw new InputError(`The map is too large: ${counts}. Take a smaller --area or a larger --step.`);
  }
  // The cells count from the first corner, whichever that is.
  const lowOf = (first: number, second: number): number =>
    first - Math.max(0, Math.floor((first - second) / step)) * step;
  return { lowX: lowOf(x1, x2), lowZ: lowOf(z1, z2), highX: Math.max(x1, x2), highZ: Math.max(z1, z2), step, floorY };
}

/** Row by row from the north-west. */
function cellsOf(map: SoundMap, { lowX, lowZ, highX, highZ, step }: MapGrid): MapCell[] {
  const batch = step * Math.ceil(BATCH_BLOCKS / step);
  const cells: MapCell[] = [];
  for (let west = lowX; west <= highX; west += batch) {
    for (let z = lowZ; z <= highZ; z += step) {
      for (let x = west; x < west + batch && x <= highX; x += step) {
        const cell = map.cellAt(x, z);
        if (cell) cells.push(cell);
      }
    }
  }
  return cells.sort((a, b) => a.feet[2] - b.feet[2] || a.feet[0] - b.feet[0]);
}

function requireKnown(subject: string | undefined, { soundIds }: SoundMap): void {
  if (subject === undefined || soundIds.some((soundId) => isPartOf(subject, soundId))) return;
  const meant = closestWord(subject, [...soundIds, ...soundIds.map(groupOf)]);
  throw new InputError(`The pack has no sound or region "${subject}".${meant ? ` Did you mean "${meant}"?` : ''}`);
}

function summaryOf(cells: readonly MapCell[], subject: string | undefined): string[] {
  if (cells.length === 0)
    return ['There is nowhere to stand in that area. The command "world" says where the save has land.'];
  const soundIds = [...new Set(cells.flatMap(({ sounds }) => Object.keys(sounds)))].filter((id) =>
    isPartOf(subject, id),
  );
  const rows = soundIds.sort(byCodeUnit).map((soundId) => {
    const heard = cells.filter(({ sounds }) => soundId in sounds);
    const volumeIn = ({ sounds }: MapCell): number => sounds[soundId] ?? 0;
    const loudest = heard.reduce((best, cell) => (volumeIn(cell) > volumeIn(best) ? cell : best));
    return `  ${soundId}: ${countOf(heard.length, 'cell')}, up to ${figure(volumeIn(loudest))} at ${loudest.feet.join(' ')}`;
  });
  const silentCount = cells.filter(({ sounds }) => Object.keys(sounds).length === 0).length;
  return [
    `${countOf(cells.length, 'cell')}, of which ${silentCount} ${silentCount === 1 ? 'is' : 'are'} silent.`,
    ...rows,
  ];
}

export const mapCommand: Command = {
  name: 'map',
  usage:
    'PACK --save SAVE [--dimension ID] --area X1,Z1,X2,Z2 [--step N] [--y Y] [--scenario FILE] [--sound ID] [-o PNG]',
  summary: 'show what plays where in a Minecraft save',
  flags: {
    save: { ...SAVE_FLAG, help: 'a Minecraft save; not needed if the scenario has a scene' },
    dimension: DIMENSION_FLAG,
    area: { help: 'two corners, in blocks', value: 'X1,Z1,X2,Z2' },
    step: { help: `blocks from one cell to the next; ${DEFAULT_STEP} if left out`, value: 'N' },
    y: { help: 'stand on the floor nearest to this height, not on the ground', value: 'Y' },
    scenario: { help: "the time, the weather and any pinned readings; otherwise the save's", value: 'FILE' },
    sound: { help: 'the sound or region to draw, in place of the whole mix', value: 'ID' },
    output: { help: 'a .png to draw the map in', value: 'PNG', short: 'o' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [grid, subject, outputPath, scenarioPath] = [
      gridOf(given),
      given.optional('sound'),
      given.optional('output'),
      given.optional('scenario'),
    ];
    if (outputPath !== undefined && extname(outputPath).toLowerCase() !== '.png')
      throw new InputError(`${outputPath} must end in .png.`);
    const content = scenarioPath === undefined ? {} : readScenarioFile(scenarioPath);
    if (Array.isArray(content)) throw new InputError(`${scenarioPath} holds a list of scenarios. Map one at a time.`);
    const written = parseScenario(content);
    const savePath = written.scene ? given.optional('save') : given.required('save');
    const project = await given.project();
    if (lacksBase(project, {})) throw new InputError(BASE_IS_MISSING);
    const world = savePath === undefined ? undefined : await openWorld(savePath, project.stack);
    const dimension = given.optional('dimension') ?? written.place?.dimension;
    const place = { ...written.place, dimension, feet: [0, 0, 0] as [number, number, number] };
    const map = new SoundMap(
      project,
      world ? standingIn(world, { ...written, scene: undefined, place }) : written,
      grid.floorY,
    );
    requireKnown(subject, map);
    const cells = cellsOf(map, grid);
    if (outputPath !== undefined) {
      const { encode } = await import('fast-png');
      const png = encode(pictureOfMap(map.terrain, grid, cells, subject));
      attempting(`write ${outputPath}`, () => writeAtomically(outputPath, png));
    }
    const unreadableChunks = world?.unreadableChunks ?? [];
    return {
      json: { cells, ...(unreadableChunks.length > 0 && { unreadableChunks }) },
      lines: () => [
        ...summaryOf(cells, subject),
        ...skippedLines(world),
        ...(outputPath === undefined ? [] : [`Wrote ${outputPath}.`]),
      ],
    };
  },
};
