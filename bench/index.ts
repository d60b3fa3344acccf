import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '#shared/basics/input-error.ts';
import { runScript } from '../scripts/lib/script.ts';
import type { Figure, Row } from './row.ts';
import { biomesRow, checkRow, diffRow, exportRow, portRow, renderRow, scaleRow } from './rows/commands.ts';
import { evaluationRow, scanRow } from './rows/engine.ts';
import { eventsRow } from './rows/events.ts';
import { gameSoundsRow } from './rows/game-sounds.ts';
import { dragRow, keystrokeRow, listenerRow, sliderRow } from './rows/latency.ts';
import { longTrackRow } from './rows/long-track.ts';
import { soakRow } from './rows/soak.ts';
import { startRow } from './rows/start.ts';
import { chunkRow, worldRow } from './rows/world.ts';
import { enginePack, USUAL_REGIONS } from './workloads.ts';

const ROWS: Readonly<Record<string, Row>> = {
  slider: sliderRow,
  drag: dragRow,
  keystroke: keystrokeRow,
  start: startRow,
  events: eventsRow,
  'game-sounds': gameSoundsRow,
  check: checkRow,
  biomes: biomesRow,
  diff: diffRow,
  port: portRow,
  evaluation: evaluationRow,
  scan: scanRow,
  listener: listenerRow,
  chunk: chunkRow,
  world: worldRow,
  export: exportRow,
  render: renderRow,
  long: longTrackRow,
  scale: scaleRow,
  soak: soakRow,
};

const lineOf = ({ work, measured, baseline = '', target, isMet }: Figure): string =>
  `| ${work} | ${measured} | ${baseline} | ${target}: ${isMet ? 'met' : '**missed**'} |`;

await runScript(async (args) => {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { engine: { type: 'string' } } });
  const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new InputError(`There is no row "${unknown}". Choose from ${Object.keys(ROWS).join(', ')}.`);

  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${type()}, Node ${process.version}\n`);
  console.log('| Work | Measured | Baseline | At most |\n|---|---|---|---|');
  for (const [name, row] of Object.entries(ROWS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'soundpack-bench-')));
    try {
      const figures = await row({
        folder,
        enginePack: () => (values.engine ? resolve(values.engine) : enginePack(join(folder, 'pack'), USUAL_REGIONS)),
      });
      console.log(figures.map(lineOf).join('\n'));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
});
