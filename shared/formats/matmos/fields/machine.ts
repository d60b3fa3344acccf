import { boolean, inSection, list, number, object, text, union } from '#shared/schema/declare.ts';
import type { ValueOf } from '#shared/schema/field.ts';
import { DEEP_INDOORS, INDOORS, OUTDOORS } from '../logic/built-ins.ts';
import { naming } from './narrowing.ts';
import { STREAM, TIMER } from './sounds.ts';

const SET_NAME = text({
  help: 'A set of this database. With ! in front, it is on while that set is off.',
  refersTo: naming('set'),
  choices: {
    [OUTDOORS]: 'Built in: under the open sky',
    [INDOORS]: 'Built in: under a roof, with daylight near',
    [DEEP_INDOORS]: 'Built in: far from daylight',
  },
});
const SET_NAMES = { onNull: 'fault', isProminent: true, widget: 'set-names' } as const;
const SECONDS = { default: 0, min: 0, unit: 's', usual: [0, 10] } as const;

const INDOOR_SIDE = { help: 'Plays under a roof. Left out, that is silence.', isProminent: true };
const OUTDOOR_SIDE = { help: 'Plays under the open sky. Left out, that is silence.', isProminent: true };

export const MACHINE = object(
  {
    ...inSection('When', {
      allow: list(SET_NAME, {
        ...SET_NAMES,
        label: 'Any of',
        help: 'One of these sets must be on. Any one is enough.',
      }),
      restrict: list(SET_NAME, {
        ...SET_NAMES,
        label: 'Unless',
        help: 'Any of these sets switches the machine off. To need two sets, allow one and put !other here.',
      }),
    }),
    ...inSection('Sounds', {
      stream: union([list(STREAM, { help: 'Several streams.' }), STREAM], {
        label: 'Streams',
        widget: 'streams',
        help: 'Long sounds that play while the machine is on.',
        isProminent: true,
      }),
      event: list(TIMER, { label: 'Timers', help: 'Each plays a short event from time to time.', isProminent: true }),
    }),
    ...inSection('Indoors and outdoors', {
      stream_pair: object(
        { indoor: list(STREAM, INDOOR_SIDE), outdoor: list(STREAM, OUTDOOR_SIDE) },
        { help: 'Different streams indoors and outdoors. A plain stream takes the place of the indoor side.' },
      ),
      event_pair: object(
        { indoor: list(TIMER, INDOOR_SIDE), outdoor: list(TIMER, OUTDOOR_SIDE) },
        { label: 'Timer pair', help: 'Different timers indoors and outdoors. The plain timers are then ignored.' },
      ),
      play_deep_indoors: boolean({ help: 'The indoor side of a pair also plays far from daylight.', default: false }),
    }),
    ...inSection('Fades', {
      fadein: number({ ...SECONDS, label: 'Fade in', help: 'For streams and timers alike.', isProminent: true }),
      fadeout: number({ ...SECONDS, label: 'Fade out', help: 'Timers keep running during it.', isProminent: true }),
      delay_fadein: number({
        ...SECONDS,
        label: 'Wait before fading in',
        help: 'If the machine is on for less than this, nothing is heard.',
      }),
      delay_fadeout: number({
        ...SECONDS,
        label: 'Wait before fading out',
        help: 'If the machine is off for less than this, it plays on.',
      }),
    }),
  },
  {
    help: 'Plays streams and timed events while its sets allow it.',
    noun: 'machine',
    initial: { allow: [], fadein: 2, fadeout: 2 },
  },
);

export type MachineValue = ValueOf<typeof MACHINE>;
