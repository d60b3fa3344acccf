import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { Database } from '../database.ts';
import { streamsOf } from '../logic/machines.ts';
import { databasesOf, loadModel } from '../model.ts';
import { soundOf } from '../sound-path.ts';

/** Tells one event of a database from every other, and from its streams. */
export type Player = string;

export const playerOf = ({ file }: Pick<Database, 'file'>, event = ''): Player => `${file.path}\n${event}`;

/** One for each path that stands for this sound event. */
export function playersOf(stack: PackStack, sound: string): Player[] {
  const leadsThere = (path: string): boolean => soundOf(path) === sound;
  return databasesOf(loadModel(stack).listings).flatMap((database) => [
    ...streamsOf(database).flatMap(({ path }) => (leadsThere(path) ? playerOf(database) : [])),
    ...[...(database.value.event ?? [])].flatMap(([name, { path: paths = [] }]) =>
      paths.filter(leadsThere).map(() => playerOf(database, name)),
    ),
  ]);
}
