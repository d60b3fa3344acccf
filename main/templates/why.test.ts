import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { liveMarksIn } from '#shared/format-kit/why/live-marks.ts';
import { contentOf, fileFromBytes } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { scenarioPathOf } from '#shared/project/saved.ts';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';
import { coverageOf, PLAIN_SCENARIO, searchSpacesOf } from '#shared/tools/coverage/coverage.ts';
import { listen } from '#shared/tools/coverage/listening.ts';
import { Search } from '#shared/tools/coverage/search.ts';
import { testScenarios } from '#shared/tools/scenarios/expectations.ts';
import { soundsIn } from '#shared/tools/scenarios/moments.ts';
import { PRESETS } from '#shared/world/presets.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { withBoxes } from '#shared/world/scene/edits.ts';
import { SCENE_PRESETS } from '#shared/world/scene/presets.ts';
import { openStack } from '../workspace/open-pack.ts';
import { createFromTemplate } from './templates.ts';

const root = mkdtempSync(join(tmpdir(), 'why-'));
afterAll(() => rmSync(root, { recursive: true }));

async function starter(id: string) {
  const folder = mkdtempSync(join(root, id));
  const { scenario } = await createFromTemplate(join(import.meta.dirname, '../../packs'), id, folder);
  const { own } = await openStack(folder, []);
  /** Undefined deletes a file. */
  const withFiles = (files: TestFiles = {}) => {
    const changes = Object.entries(files).map(
      ([path, content]) => [path, content === undefined ? undefined : fileFromBytes(path, bytesOf(content))] as const,
    );
    return new Project(new PackStack(packWith(own, changes)));
  };
  return { own, scenario: parseScenario(scenario), withFiles };
}

const castle = withBoxes(SCENE_PRESETS.flat.build(), [
  { block: 'stone', x: [-30, 30], y: [60, 80], z: [-30, 30] },
  { block: 'air', x: [-4, 4], y: [64, 68], z: [-4, 4] },
]);

const whyOf = (project: Project, scenario: Scenario, id: string) =>
  soundsIn(project, scenario).find(({ soundId }) => soundId === id)!;

describe.each(['ambientsounds6', 'ambientsounds5', 'ambientsounds3', 'ambientsounds2', 'matmos', 'esf'])('%s', (id) => {
  test.each([
    ['deleted', undefined],
    ['no Ogg Vorbis', 'text'],
  ])('plays nothing once its audio is %s', async (_, content) => {
    const { own, scenario, withFiles } = await starter(id);
    const whole = soundsIn(withFiles(), scenario);
    expect(whole.filter(({ summary }) => /nothing to play|Part of it|sounds\.json|\.ogg/.test(summary))).toEqual([]);
    const { soundId } = whole.find(({ volume }) => volume > 0)!;
    const audio = [...own.files.keys()].filter((path) => path.endsWith('.ogg'));
    const expectations = [
      { sound: soundId, is: 'playing' },
      { sound: soundId, is: 'playing', at: 3 },
    ];
    const project = withFiles({
      ...Object.fromEntries(audio.map((path) => [path, content])),
      [scenarioPathOf('mine')]: { ...scenario, expect: expectations },
    });

    const cause = expect.stringMatching(/\.ogg|\d\.json/);
    expect(whyOf(project, scenario, soundId)).toMatchObject({ volume: 0, summary: cause });
    expect(Object.values(coverageOf(project))[0]![soundId]).toEqual({ status: 'never', reason: cause });
    expect(finish(listen(project, [scenario]))[0]!.sounds).toEqual([]);
    const report = finish(testScenarios(project)).find(({ name }) => name === 'mine');
    expect(report?.expectations).toMatchObject(expectations.map(() => ({ passes: false, message: cause })));
  });

  test('Make it play keeps to the sliders from a cave, and gives a valid scenario from a scene', async () => {
    const project = (await starter(id)).withFiles();
    const cave = { world: PRESETS.cave.world };
    const { searchSpace } = searchSpacesOf(project, cave)[0]!;
    const searches = [PLAIN_SCENARIO, cave, { ...cave, scene: SCENE_PRESETS.room.build() }].map(
      (start) => new Search(searchSpace, start),
    );
    const onTheSurface = searchSpace.soundIds.filter((soundId) => /leaves|waves|\.birds|Frogs|rule-3/.test(soundId));
    expect(onTheSurface).not.toEqual([]);
    const pinned = onTheSurface.flatMap((soundId) => {
      const verdicts = searches.map((search) => finish(search.find(soundId)));
      const [needsPins, ...hasPins] = verdicts.map((verdict) => {
        if (verdict.status !== 'plays') throw new Error(`${soundId} is ${verdict.status}`);
        project.simulate(parseScenario(verdict.scenario));
        return searchSpace.section in verdict.scenario;
      });
      return !needsPins && hasPins.includes(true) ? `${soundId} ${hasPins}` : [];
    });
    expect(pinned).toEqual([]);
  }, 60_000);
});

describe('Why, in the AmbientSounds 6 starter', () => {
  const FOREST = 'assets/ambientsounds/starter/regions/forest.json';
  const forest = { world: PRESETS.forest.world };

  test('names a misspelt event, and leaves the simulated volumes alone', async () => {
    const { own, withFiles } = await starter('ambientsounds6');
    const { text } = contentOf(own.files.get(FOREST)!);
    const project = withFiles({ [FOREST]: text.replaceAll('forest.leaves', 'forest.leavs') });
    const why = whyOf(project, forest, 'forest/leaves');
    expect(why.summary).toMatch(/^Silent: no sounds.json defines the event "starter:forest.leavs"/);
    expect(liveMarksIn([why], { path: FOREST })).toContainEqual(expect.objectContaining({ reading: 'silent' }));
    expect(JSON.stringify(project.simulate(forest)).replaceAll('leavs', 'leaves')).toBe(
      JSON.stringify(withFiles().simulate(forest)),
    );

    const partly = withFiles({ [FOREST]: text.replace('"starter:forest.leaves"', '$&, "starter:gone"') });
    expect(whyOf(partly, forest, 'forest/leaves').summary).toMatch(/^Plays .* Part of it is silent: .*starter:gone/);
  });

  test('marks a sound by all that silences it, its categories too', async () => {
    const { withFiles } = await starter('ambientsounds6');
    const why = whyOf(withFiles(), { world: { ...forest.world, time: 18_000 } }, 'forest/birdsong');
    const marks = liveMarksIn([why], { path: FOREST });
    expect(marks.find(({ start }) => start === why.address?.start)).toMatchObject({ passes: false });
  });

  test.each([
    [{ world: {}, scene: castle }, 'cave/drips', /because .*rock is \d+% of the blocks here.*/],
    [{ world: {}, scene: castle }, 'cave/drips', /the roof counts as the ground/],
    [{ world: {} }, 'cave/drips', /1\.62 \(at the eyes; the feet are at 0/],
    [{ world: { thunder: true } }, 'storm/thunder', /thunder needs rain/],
    [forest, 'forest/owl', /8:48 \(by the sun; .* 08:00/],
  ])('says what decides, and why a reading is not its slider’s: %#', async (scenario, soundId, words) => {
    const { withFiles } = await starter('ambientsounds6');
    const why = whyOf(withFiles(), parseScenario(scenario), soundId);
    expect(why.summary).toMatch(words);
  });
});
