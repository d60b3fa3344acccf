import { expect, test } from 'vitest';
import { GAME_VERSIONS } from '#shared/pack/container/versions.ts';
import { bedrockEventFor, bedrockFileFor, bedrockFilesOf, bedrockGameEvents, javaFilesFor } from './bedrock.ts';
import { hasEvent, playsFile, releaseFor, shipsFile } from './history.ts';
import { eventsPlaying, gameEventNamesOf, gameEventOf, gameEventsOf } from './java.ts';
import { newerNamesOf, olderNamesOf } from './renames.ts';

test('every version on offer is catalogued, and its events name only files that it plays', () => {
  for (const version of GAME_VERSIONS) {
    expect(releaseFor(version)).toBe(version);
    const strays = gameEventsOf(version).flatMap(({ files }) => files.filter((file) => !playsFile(version, file)));
    expect(strays, version).toEqual([]);
  }
  expect(gameEventNamesOf('1.21.10')).toHaveLength(1771);
  expect([releaseFor('1.6.1'), releaseFor('99.1')]).toEqual(['1.7.10', GAME_VERSIONS[0]]);
});

test('an event has its files, subtitle and way of playing', () => {
  expect(gameEventOf('1.21.1', 'entity.creeper.primed')).toMatchObject({
    files: ['random/fuse'],
    subtitle: 'subtitles.entity.creeper.primed',
    isPositional: true,
    isStreamed: false,
  });
  expect(gameEventOf('1.21.1', 'music.menu')).toMatchObject({ isPositional: false, isStreamed: true });
  expect(gameEventOf('1.21.1', 'record.cat')).toBeUndefined();
  expect(gameEventOf('1.21.1', 'constructor')).toBeUndefined();
  expect(eventsPlaying('1.21.1', 'random/fuse')).toContain('entity.tnt.primed');
  expect([shipsFile('1.20.1', 'random/chestopen'), playsFile('1.20.1', 'random/chestopen')]).toEqual([true, false]);
});

test('renames lead from every event of a release to events of a later one, and back', () => {
  for (const older of ['1.8.9', '1.12.2', '1.19.2']) {
    const names = gameEventNamesOf(older).flatMap((name) => newerNamesOf('events', name, older, '26.2'));
    expect(names.filter((name) => !hasEvent('26.2', name))).toEqual([]);
  }
  expect(newerNamesOf('events', 'records.cat', '1.8.9', '1.21.1')).toEqual(['music_disc.cat']);
  expect(olderNamesOf('events', 'music_disc.cat', '1.8.9', '1.21.1')).toEqual(['record.cat', 'records.cat']);
});

test('Bedrock has its own names, paths and levels', () => {
  expect(gameEventNamesOf('1.21.10').filter(bedrockEventFor).length).toBeGreaterThanOrEqual(1690);
  expect(bedrockGameEvents().get(bedrockEventFor('weather.rain')!)).toMatchObject({ volume: 0.02 });
  expect(bedrockFileFor('ambient/cave/cave1')).toBe('cave/cave1');
  expect(bedrockFileFor('block/bell/resonate')).toBeUndefined();
  expect(javaFilesFor('cave/cave1')).toEqual(['ambient/cave/cave1']);
  expect(bedrockFilesOf('random.fuse')).toEqual(['random/fuse']);
});
