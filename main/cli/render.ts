import { describeRender, MAX_RENDER_SECONDS, renderWarnings } from '#shared/audio/render-settings.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { renderToFile } from '../audio/render-to-file.ts';
import { BASE_FLAG, type Command } from './command.ts';
import { withProgress } from './progress.ts';
import { SAVE_FLAG } from './saves.ts';
import { readScenarioFile } from './scenario-file.ts';

const SECONDS_RANGE = `above 0 and at most ${MAX_RENDER_SECONDS}`;

export const renderCommand: Command = {
  name: 'render',
  usage: 'PACK --scenario FILE --seconds N [--save SAVE] [--seed N] -o FILE',
  summary: 'write what the mods would play as a .wav or .ogg',
  flags: {
    scenario: { help: 'a scenario or a journey', value: 'FILE' },
    save: SAVE_FLAG,
    seconds: { help: 'how long to play', value: 'N' },
    seed: { help: "in place of the scenario's; the same seed gives the same bytes", value: 'N' },
    output: { help: 'the .wav or .ogg to write', value: 'FILE', short: 'o' },
    base: BASE_FLAG,
  },
  async run(given) {
    const [packPath, basePaths, outputPath] = [given.onlyOperand('PACK'), given.all('base'), given.required('output')];
    const seconds = given.number('seconds', SECONDS_RANGE, (value) => value > 0 && value <= MAX_RENDER_SECONDS);
    if (seconds === undefined) throw given.usageError('--seconds is missing.');
    const seed = given.number('seed', 'a whole number', Number.isSafeInteger);
    const scenarioPath = given.required('scenario');
    const scenario = readScenarioFile(scenarioPath);
    if (Array.isArray(scenario))
      throw new InputError(`${scenarioPath} holds a list of scenarios. Render one at a time.`);
    const summary = await withProgress('render', (watch) =>
      renderToFile(
        { packPath, basePaths, savePath: given.optional('save'), scenario, seed, seconds, outputPath },
        watch,
      ),
    );
    return {
      json: { file: outputPath, ...summary },
      lines: () => [describeRender(outputPath, summary), ...renderWarnings(summary)],
    };
  },
};
