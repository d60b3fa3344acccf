import { InputError } from '#shared/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { fileChannels } from '#shared/ipc/files.ts';
import { decodeText, encodeText } from '#shared/text/encoding.ts';
import type { Studio } from '../studio.ts';

export const fileHandlers: Handlers<typeof fileChannels, Studio> = {
  'file:read-text'(address, { workspace }) {
    const file = workspace.file(address);
    return file && decodeText(file.read());
  },

  'file:read-bytes'(address, { workspace }) {
    const file = workspace.file(address);
    if (!file) throw new InputError(`The pack has no file ${address.path}.`);
    // A copy, because a view would take its whole buffer across with it.
    return new Uint8Array(file.read());
  },

  'file:save': (draft, { workspace }) => workspace.editor.save(draft),
  'file:create': ({ path, content }, { workspace }) => workspace.editor.create(path, encodeText(content)),
  'file:move': ({ path, to }, { workspace }) => workspace.editor.move(path, to),
  'file:delete': async ({ path }, { workspace }) => ({ ticket: await workspace.editor.delete(path) }),
  'file:restore': ({ ticket }, { workspace }) => workspace.editor.restore(ticket),

  'drafts:update'({ set, cleared }, { workspace, engine }) {
    workspace.drafts.update(set, cleared);
    const contents = set.map(({ path, content }) => ({ path, content }));
    engine.tell('control:update-drafts', { set: contents, cleared }, set[0]?.path);
  },
};
