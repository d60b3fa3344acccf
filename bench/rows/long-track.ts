import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { atMost, type Row } from '../row.ts';
import { median } from '../timing.ts';
import { withPackOpen } from '../window.ts';
import { enginePack, REGIONS_FOLDER, writeJson, writeLongTrack } from '../workloads.ts';

const STARTS = 3;

/** Runs in the page. It borrows the meters' analysers, and reads them far more often than they do. */
const STOPWATCH = `(() => {
  const [analysers, samples, read] = [new Set(), new Float32Array(2048), AnalyserNode.prototype.getFloatTimeDomainData];
  AnalyserNode.prototype.getFloatTimeDomainData = function (into) {
    analysers.add(this);
    read.call(this, into);
  };
  const hasSignal = (analyser) => (read.call(analyser, samples), samples.some((sample) => sample !== 0));
  window.latency = new Promise((resolve) =>
    addEventListener('keydown', ({ timeStamp }) => {
      const look = () => ([...analysers].some(hasSignal) ? resolve(performance.now() - timeStamp) : setTimeout(look, 4));
      look();
    }, true),
  );
})()`;

export const longTrackRow: Row = async ({ folder }) => {
  const pack = enginePack(join(folder, 'pack'), 0);
  writeLongTrack(join(pack, 'assets/starter/sounds/weather/rain.ogg'));
  writeJson(join(pack, REGIONS_FOLDER, 'all.json'), { sounds: [{ name: 'long', files: ['starter:weather.rain'] }] });
  const startsMs: number[] = [];
  while (startsMs.length < STARTS) {
    await withPackOpen(pack, async ({ page }) => {
      await page.getByRole('treeitem', { name: 'all', exact: true }).waitFor();
      // As long as it takes to find the button.
      await pause(1000);
      await page.evaluate(STOPWATCH);
      await page.keyboard.press('F5');
      startsMs.push(await page.evaluate<number>('latency'));
    });
  }
  return [atMost('Play, to sound; a ten-minute file', median(startsMs), 200, 'ms')];
};
