import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { dateOf } from '../entity.ts';
import { conditionsIn, yesOrNo, type Condition } from './condition.ts';

const EMF = 'Entity Model Features';
const MS_PER_DAY = 86_400_000;

const choice = { kind: 'integers', example: '2', min: 0 } as const;

function variable(id: string, kind: 'decimals' | 'flag'): Omit<Condition, 'id' | 'section' | 'label' | 'help'> {
  return {
    kind,
    example: kind === 'flag' ? 'true' : '1-3',
    subKey: { noun: 'name', example: 'mood' },
    reads: ['variables'],
    sense: ({ variables }, name) => (kind === 'flag' ? Boolean : Number)(variables[`${id}.${name}`] ?? 0),
    needs: EMF,
  };
}

export const LOOK_CONDITIONS = conditionsIn('Textures, models and sounds', {
  textureSuffix: {
    ...choice,
    aliases: ['texture_suffix'],
    label: 'Texture variant',
    help: 'The number of the texture that ETF gave it, or 0.',
    reads: ['textureSuffix'],
  },
  textureRule: {
    ...choice,
    aliases: ['texture_rule'],
    label: 'Texture rule',
    help: 'The number of the rule that chose its texture, or 0.',
    reads: ['textureRule'],
  },
  modelSuffix: {
    ...choice,
    aliases: ['model_suffix'],
    label: 'Model variant',
    help: 'The number of the model that EMF gave it, or 0.',
    reads: ['modelSuffix'],
    needs: EMF,
  },
  modelRule: {
    ...choice,
    aliases: ['model_rule'],
    label: 'Model rule',
    help: 'The number of the rule that chose its model, or 0.',
    reads: ['modelRule'],
    needs: EMF,
  },
  var: {
    ...variable('var', 'decimals'),
    label: 'Model number',
    help: 'A number that the animation of its model keeps. It starts at 0.',
  },
  varb: {
    ...variable('varb', 'flag'),
    label: 'Model switch',
    help: 'A switch that the animation of its model keeps. It starts off.',
  },
  global_var: {
    ...variable('global_var', 'decimals'),
    label: 'Shared number',
    help: 'A number that all animations have in common. It starts at 0.',
  },
  global_varb: {
    ...variable('global_varb', 'flag'),
    label: 'Shared switch',
    help: 'A switch that all animations have in common. It starts off.',
  },
  soundSuffix: {
    ...choice,
    aliases: ['sound_suffix'],
    label: 'Last sound variant',
    help: 'The variant that it last played, of any event, or 0.',
    reads: ['soundSuffix'],
  },
  soundRule: {
    ...choice,
    aliases: ['sound_rule'],
    label: 'Last sound rule',
    help: 'The rule that it last matched, of any event, or 0.',
    reads: ['soundRule'],
  },
  playingSound: {
    aliases: ['playingSounds'],
    label: 'Playing sound',
    help: 'A sound event that plays at that moment, anywhere. The game’s own are written without minecraft:.',
    kind: 'text',
    example: 'pattern:music_disc.*',
    suggests: SOUND_EVENT,
    reads: ['playingSounds'],
    sense: ({ playingSounds }) => playingSounds.map(withoutMinecraft),
  },
});

export const GAME_CONDITIONS = conditionsIn('Game', {
  difficulty: {
    label: 'Difficulty',
    help: 'The difficulty that the world is set to.',
    kind: 'integers',
    example: '3',
    min: 0,
    max: 3,
    numberNames: ['peaceful', 'easy', 'normal', 'hard'],
    reads: ['difficulty'],
  },
  regionalDifficulty: {
    aliases: ['regional_difficulty'],
    label: 'Local difficulty',
    help: 'Grows with the time spent in a place. From Minecraft 1.21.11 the mod sees only the world’s difficulty.',
    kind: 'decimals',
    example: '3-6.75',
    min: 0,
    max: 6.75,
    reads: ['regionalDifficulty'],
  },
  hardcore: yesOrNo('hardcore', 'Hardcore', 'Whether the world allows only one life.'),
  clientGameMode: {
    label: 'Game mode',
    help: 'The mode of the player who listens. It works from Minecraft 1.21.5.',
    kind: 'integers',
    example: '0',
    min: 0,
    max: 3,
    numberNames: ['survival', 'creative', 'adventure', 'spectator'],
    reads: ['gameMode'],
  },
  language: {
    label: 'Language',
    help: 'The code of the language that the game is set to.',
    kind: 'text',
    example: 'de_de',
    reads: ['language'],
    isLocked: true,
  },
  minecraftVersion: {
    label: 'Minecraft version',
    help: 'The version as the launcher names it. 1.21 comes before 1.21.1.',
    kind: 'versions',
    example: '1.21-1.21.11',
    reads: ['minecraftVersion'],
  },
  modLoaded: {
    aliases: ['modsLoaded'],
    label: 'Installed mod',
    help: 'The id of a mod that the player has.',
    kind: 'text',
    example: 'iris',
    reads: ['mods'],
  },
  resourcepack: {
    aliases: ['resourcepackLoaded'],
    label: 'Resource pack',
    help: 'The id of a pack that is switched on.',
    kind: 'text',
    example: 'vanilla',
    reads: [],
    isNotSimulated: true,
  },
  usingShaders: {
    label: 'Shaders',
    help: 'Whether a shader pack is switched on.',
    kind: 'boolean',
    example: 'true',
    reads: [],
    isNotSimulated: true,
  },
});

const clock = (part: (date: Date) => number): Pick<Condition, 'kind' | 'reads' | 'sense'> => ({
  kind: 'integers',
  reads: ['dateTime'],
  sense: (entity) => part(dateOf(entity)),
});

const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 0)) / MS_PER_DAY);

export const CLOCK_CONDITIONS = conditionsIn('Real date and time', {
  hour: {
    ...clock((date) => date.getUTCHours()),
    label: 'Hour',
    help: 'By the player’s own clock. A stretch across midnight takes two ranges.',
    example: '0-5',
    min: 0,
    max: 23,
  },
  minute: {
    ...clock((date) => date.getUTCMinutes()),
    label: 'Minute',
    help: 'By the player’s own clock.',
    example: '0-29',
    min: 0,
    max: 59,
  },
  second: {
    ...clock((date) => date.getUTCSeconds()),
    label: 'Second',
    help: 'By the player’s own clock.',
    example: '0-29',
    min: 0,
    max: 59,
  },
  weekDay: {
    ...clock((date) => date.getUTCDay() + 1),
    aliases: ['dayWeek'],
    label: 'Weekday',
    help: 'By the player’s own calendar. The week starts with Sunday, as 1.',
    example: '1 7',
    min: 1,
    max: 7,
    numberNames: ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'],
    isLocked: true,
  },
  monthDay: {
    ...clock((date) => date.getUTCDate()),
    aliases: ['dayMonth'],
    label: 'Day of the month',
    help: 'By the player’s own calendar.',
    example: '24-26',
    min: 1,
    max: 31,
    isLocked: true,
  },
  yearDay: {
    ...clock(dayOfYear),
    aliases: ['dayYear'],
    label: 'Day of the year',
    help: 'New Year’s Day is 1.',
    example: '1',
    min: 1,
    max: 366,
    isLocked: true,
  },
  month: {
    ...clock((date) => date.getUTCMonth()),
    label: 'Month',
    help: 'By the player’s own calendar. January is 0, so December is 11.',
    example: '11',
    min: 0,
    max: 11,
    numberNames: 'January February March April May June July August September October November December'.split(' '),
    isLocked: true,
  },
  year: {
    ...clock((date) => date.getUTCFullYear()),
    label: 'Year',
    help: 'With all four digits.',
    example: '2026',
    isLocked: true,
  },
});
