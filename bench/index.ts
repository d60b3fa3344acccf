import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { runScript } from '../scripts/lib/script.ts';
import { onOneCore } from './one-core.ts';
import type { Figure, Row } from './row.ts';
import {
  biomesRow,
  checkRow,
  diffRow,
  exportRow,
  portRow,
  renderRow,
  renderTracksRow,
  scaleRow,
} from './rows/commands.ts';
import { coverageRow } from './rows/coverage.ts';
import { evaluationRow, scanRow } from './rows/engine.ts';
import { eventsRow } from './rows/events.ts';
import { gameSoundsRow } from './rows/game-sounds.ts';
import { logicRow, soundsJsonRow } from './rows/large-packs.ts';
import { dragRow, keystrokeRow, listenerRow, sliderRow } from './rows/latency.ts';
import { longTrackRow } from './rows/long-track.ts';
import { soakRow } from './rows/soak.ts';
import { startRow } from './rows/start.ts';
import { chunkRow, worldRow } from './rows/world.ts';
import { enginePack, USUAL_REGIONS } from './workloads.ts';

const ROWS: Readonly<Record<string, Row>> = {
  slider: onOneCore(sliderRow),
  drag: onOneCore(dragRow),
  keystroke: onOneCore(keystrokeRow),
  'sounds-json': soundsJsonRow,
  logic: logicRow,
  start: startRow,
  events: eventsRow,
  'game-sounds': gameSoundsRow,
  check: checkRow,
  coverage: coverageRow,
  biomes: biomesRow,
  diff: diffRow,
  port: portRow,
  evaluation: onOneCore(evaluationRow),
  scan: onOneCore(scanRow),
  listener: onOneCore(listenerRow),
  chunk: chunkRow,
  world: worldRow,
  export: exportRow,
  render: renderRow,
  tracks: onOneCore(renderTracksRow),
  long: onOneCore(longTrackRow),
  scale: scaleRow,
  soak: soakRow,
};

/** It takes 30 minutes. */
const ONLY_WHEN_NAMED = 'soak';

const lineOf = ({ work, measured, baseline = '', target, isMet }: Figure): string =>
  `| ${work} | ${measured} | ${baseline} | ${target}: ${isMet ? 'met' : '**missed**'} |`;

await runScript(async (args) => {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { engine: { type: 'string' } } });
  const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new InputError(`There is no row "${unknown}". Choose from ${Object.keys(ROWS).join(', ')}.`);

  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${type()}, Node ${process.version}\n`);
  console.log('| Work | Measured | Baseline | At most |\n|---|---|---|---|');
  let failedCount = 0;
  for (const [name, row] of Object.entries(ROWS)) {
    if (positionals.length > 0 ? !positionals.includes(name) : name === ONLY_WHEN_NAMED) continue;
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'soundpack-bench-')));
    try {
      const figures = await row({
        folder,
        enginePack: () => (values.engine ? resolve(values.engine) : enginePack(join(folder, 'pack'), USUAL_REGIONS)),
      });
      console.log(figures.map(lineOf).join('\n'));
    } catch (error) {
      console.error(`The row "${name}" failed: ${messageOf(error)}`);
      failedCount++;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  console.log(`\nIt took ${Math.round(process.uptime())} s.`);
  if (failedCount > 0) throw new InputError(`${failedCount} of the rows failed.`);
});
