import { dirname, extname, join, parse } from 'node:path';
import type { Conversion } from '#shared/audio/editing/conversion.ts';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import { withTags } from '#shared/audio/ogg-tags.ts';
import { InputError } from '#shared/basics/input-error.ts';
import type { audioChannels, Converted } from '#shared/ipc/audio.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import { audioWorkers, convertAll } from '../../audio/audio-workers.ts';
import { renderToFile } from '../../audio/render-to-file.ts';
import type { Studio } from '../studio.ts';

export const audioHandlers: Handlers<typeof audioChannels, Studio> = {
  'audio:upload': ({ ticket, bytes }, { audio }) => audio.staging.append(bytes, ticket),
  'audio:copy': (address, studio) => studio.audio.staging.append(studio.workspace.bytesAt(address)),
  'audio:tag'({ path, tags }, studio) {
    const bytes = studio.workspace.bytesAt({ path });
    const tagged = withTags(bytes, tags);
    if (tagged === bytes)
      throw new InputError(`The tags of ${path} are damaged or hold a picture. Encode it again first.`);
    return studio.audio.staging.append(tagged);
  },
  'audio:read-tags': ({ ticket }, { audio: { staging } }) =>
    audioWorkers.run('tags', staging.pathOf(ticket)).finally(() => staging.discard([ticket])),
  'audio:discard': ({ tickets }, { audio }) => audio.staging.discard(tickets),

  'audio:convert'({ title, jobs }, { audio: { staging }, tasks }) {
    const keep = ({ bytes, facts, note }: Conversion, index: number): Converted => ({
      ticket: staging.append(withTags(bytes, jobs[index]?.tags ?? {})),
      seconds: secondsOf(facts),
      note,
    });
    const inputs = jobs.map(({ ticket, treatment }) => ({ input: staging.pathOf(ticket), treatment }));
    return tasks
      .run(title, (watch) => convertAll(inputs, keep, watch))
      .finally(() => staging.discard(jobs.map(({ ticket }) => ticket)));
  },

  'audio:measure': (address, studio) => studio.audio.measurements.of(studio.workspace.bytesAt(address)),
  'audio:waveform': (address, studio) => audioWorkers.run('waveform', studio.workspace.bytesAt(address)),

  async 'audio:render'({ format, ...settings }, { workspace, desktop, tasks, audio, savePath }) {
    const { path: packPath, name } = workspace.summary;
    const last = parse(audio.lastRenderPath ?? join(dirname(packPath), `${name}.${format}`));
    const chosen = await desktop.chooseAudioTarget('Render the scenario', join(last.dir, `${last.name}.${format}`));
    if (!chosen) return undefined;
    const outputPath = extname(chosen) === '' ? `${chosen}.${format}` : chosen;
    const basePaths = workspace.usableBasePaths;
    const pack = { packPath, basePaths, drafts: workspace.drafts.all, targetVersion: workspace.chosenVersion };
    const summary = await tasks.run(`Rendering ${name}`, (watch) =>
      renderToFile({ ...pack, ...settings, savePath, outputPath }, watch),
    );
    if (summary) audio.lastRenderPath = outputPath;
    return summary && { ...summary, path: outputPath };
  },

  'audio:reveal-render'(_, { audio, desktop }) {
    if (!audio.lastRenderPath) throw new InputError('Nothing has been rendered yet.');
    desktop.reveal(audio.lastRenderPath);
  },
};
