import { unusedName } from '#shared/basics/words.ts';
import { error, warning, type Report } from '#shared/format-kit/problems.ts';
import { editChange, type Change } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { isWritten, jsonPathOf, keyLocationOf, locationOf } from '#shared/schema/origin.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { Database } from '../database.ts';
import { msOf } from '../engine/fade.ts';
import type { MachineValue } from '../fields/machine.ts';
import { TEN_DAYS_SECONDS, type StreamValue, type TimerValue } from '../fields/sounds.ts';
import { logicOf } from '../logic/compile.ts';
import { writtenStreamsOf, writtenTimersOf } from '../logic/machines.ts';
import { NEGATION } from '../names.ts';
import { reportUnknown } from './report.ts';

/** A machine takes only sets, so a lone condition needs one around it. */
function setAround({ file }: Database, condition: string): Change {
  return editChange('Make a set of it', file, setValue(jsonOf(file), ['set', condition], { yes: [condition] }));
}

function checkSetNames(names: readonly string[], database: Database, report: Report, outcome: string): Problem[] {
  const { sets, conditions } = logicOf(database);
  return names.flatMap((word, index) => {
    if (sets.has(word)) return [];
    const sign = word.startsWith(NEGATION) ? NEGATION : '';
    const [name, location, code] = [word.slice(sign.length), locationOf(names, index), 'unknown-set'];
    if (conditions.has(name))
      return report(code, location, `"${name}" is a condition, not a set, so ${outcome}.`, setAround(database, name));
    return reportUnknown(report, {
      code,
      location,
      word,
      candidates: Array.from(sets.values(), ({ key }) => sign + key),
      message: `This database has no set "${name}", so ${outcome}.`,
      advice: 'Add it under Sets, or take it out.',
    });
  });
}

function nothingAllowed(key: string, machine: MachineValue, database: Database): Problem {
  const { file } = database;
  const { sets } = logicOf(database);
  const empty = [...sets].find(([, { yes, no, isNegated }]) => !isNegated && yes.length + no.length === 0)?.[0];
  const name = empty ?? unusedName('Always', (tried) => sets.has(tried));
  const fix = editChange('Keep it always on', file, [
    ...setValue(jsonOf(file), ['machine', key, 'allow'], [name]),
    ...(empty === undefined ? setValue(jsonOf(file), ['set', name], {}) : []),
  ]);
  const message = 'No set switches this machine on, so it never plays.';
  return error('nothing-allowed', locationOf(machine, 'allow'), message, fix);
}

function checkSwitch(key: string, machine: MachineValue, database: Database): Problem[] {
  const { allow = [], restrict = [] } = machine;
  const canStart = allow.some((name) => logicOf(database).sets.has(name));
  return [
    ...(allow.length === 0 ? [nothingAllowed(key, machine, database)] : []),
    ...checkSetNames(
      allow,
      database,
      canStart ? warning : error,
      canStart ? 'it does nothing' : 'the machine never plays',
    ),
    ...checkSetNames(restrict, database, warning, 'it blocks nothing'),
  ];
}

function checkStream(stream: StreamValue): Problem[] {
  if (stream.looping) return [];
  const start = locationOf(stream);
  const path = jsonPathOf(start);
  const fix = editChange('Make it loop', start.file, setValue(jsonOf(start.file), [...path, 'looping'], true));
  if (stream.pause) {
    const message = 'With "pause" and without "looping" a stream never plays.';
    return [error('paused-stream', locationOf(stream, 'pause'), message, fix)];
  }
  const message =
    'This stream does not loop, so it plays only once until the game reloads its packs. To hear it each time, use a timer.';
  return [warning('stream-plays-once', locationOf(stream, 'looping'), message, fix)];
}

function checkDelays(timer: TimerValue, { fadein }: MachineValue): Problem[] {
  const { delay_start: start, delay_min: min, delay_max: max } = timer;
  const at = (key: keyof TimerValue): Problem['location'] => locationOf(timer, key);
  if (min === max && min > 0 && msOf(min) === 0)
    return [error('beat-too-short', at('delay_min'), 'A beat of less than 0.001 s freezes the game.')];
  if (min === 0 && max === 0)
    return [warning('fires-every-frame', at('delay_max'), 'With both gaps at 0 the event plays on every frame.')];
  if (max !== TEN_DAYS_SECONDS) return [];
  if (start === 0) {
    const message =
      'A first wait of exactly 0 is a random one of up to ten days. Use -1 to play at once, or set "delay_max".';
    return [warning('endless-first-wait', at('delay_start'), message)];
  }
  const message =
    'This timer fires once, at the very start of the fade-in, where the volume is still 0. Remove the fade-in, or wait.';
  return start < 0 && fadein > 0 ? [warning('shot-lost-in-fade', at('delay_start'), message)] : [];
}

function checkEventName(timer: TimerValue, { value: { event: events } }: Database): Problem[] {
  if (events?.has(timer.event)) return [];
  const unknown = reportUnknown(error, {
    code: 'unknown-event',
    location: locationOf(timer, 'event'),
    word: timer.event,
    candidates: events?.keys() ?? [],
    message: `${timer.event ? `This database has no event "${timer.event}"` : 'No event is chosen'}, so the timer is silent.`,
    advice: 'Pick one, or add it under Events.',
  });
  return [unknown];
}

export function checkMachines(database: Database): Problem[] {
  const machines = database.value.machine;
  if (!machines) return [];
  return [...machines].flatMap(([name, machine]) => {
    const [streams, timers] = [writtenStreamsOf(machine), writtenTimersOf(machine)];
    const isMute = streams.length + timers.length === 0;
    const muteness = `The machine "${name}" has no stream and no timer, so it makes no sound.`;
    const overruled = 'A machine with "event_pair" ignores these timers. Move them into the pair.';
    const hasOverruled = isWritten(machine, 'event_pair') && Boolean(machine.event?.length);
    return [
      ...checkSwitch(name, machine, database),
      ...(isMute ? [warning('machine-without-sound', keyLocationOf(machines, name), muteness)] : []),
      ...(hasOverruled ? [warning('overruled-timers', keyLocationOf(machine, 'event'), overruled)] : []),
      ...streams.flatMap(checkStream),
      ...timers.flatMap((timer) => [...checkEventName(timer, database), ...checkDelays(timer, machine)]),
    ];
  });
}
