import { once } from '#shared/basics/memoize.ts';
import { gameEventsOf } from '#shared/minecraft/sounds/java.ts';
import { LAST_GAME } from '../names.ts';

const withoutDigits = (name: string): string => name.replaceAll(/\d/g, '');

const gameFiles = once(() => new Set(gameEventsOf(LAST_GAME).flatMap(({ files }) => files)));
const filesByStem = once(() => new Map([...gameFiles()].reverse().map((file) => [withoutDigits(file), file])));

/**
 * The game's own file that a path of 2012 means. Digits do not count, as they do not in the name of its sound event.
 */
export function nearestGameAudio(path: string): string | undefined {
  const name = path.toLowerCase().replace(/\.ogg$/, '');
  const file = gameFiles().has(name) ? name : filesByStem().get(withoutDigits(name));
  return file && `${file}.ogg`;
}
