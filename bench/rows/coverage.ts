import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { againstBaseline, type Figure, type Row } from '../row.ts';
import { mediansOf, programMs, runProgram, studioCommand } from '../timing.ts';
import { enginePack, range, REGIONS_FOLDER, writeJson } from '../workloads.ts';

function nameRules(pack: string, count: number): string {
  runProgram(studioCommand('new', pack, '--template', 'esf'));
  const event = join(pack, 'assets/minecraft/esf/entity/chicken/ambient');
  const rules = range(count).map((rule) => `sounds.${rule + 1}=${rule + 2}\nname.${rule + 1}=ipattern:*hen${rule}x*\n`);
  writeFileSync(`${event}.properties`, rules.join(''));
  for (const rule of range(count)) writeJson(`${event}${rule + 2}.json`, { sounds: ['entity/chicken/quack_b'] });
  return pack;
}

/** Each region needs the one before it. */
function chainedRegions(pack: string, count: number): string {
  enginePack(pack, 0);
  for (const index of range(count)) {
    writeJson(join(pack, REGIONS_FOLDER, `r${index}.json`), {
      ...(index === 0 ? { biomes: ['forest'] } : { regions: [`r${index - 1}`] }),
      sounds: [{ name: 'leaves', files: ['starter:forest.leaves'] }],
    });
  }
  return pack;
}

export const coverageRow: Row = async ({ folder }) => {
  async function tenfold(things: string, count: number, write: typeof nameRules): Promise<Figure> {
    const measureOf = (size: number): (() => Promise<number>) => {
      const pack = write(join(folder, `${size} ${things}`), size);
      return () => programMs(studioCommand('coverage', pack));
    };
    const [largeMs, smallMs] = await mediansOf(3, measureOf(10 * count), measureOf(count));
    const baseline = { name: `${count} of them`, value: smallMs, maxRatio: 6 };
    return againstBaseline(`\`coverage\` of ${10 * count} ${things}, whole process`, largeMs, baseline);
  }
  return [await tenfold('ESF name rules', 20, nameRules), await tenfold('chained regions', 10, chainedRegions)];
};
