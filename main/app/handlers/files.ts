import type { Handlers } from '#shared/ipc/channel.ts';
import type { fileChannels } from '#shared/ipc/files.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { decodeText, encodeText } from '#shared/text/encoding.ts';
import type { Studio } from '../studio.ts';

export const fileHandlers: Handlers<typeof fileChannels, Studio> = {
  'file:read-text'(address, studio) {
    const file = studio.workspace.file(address);
    studio.lastUsedPath = address.path;
    return file && contentOf(file);
  },

  // A copy, because a view would take its whole buffer across with it.
  'file:read-bytes': (address, { workspace }) => new Uint8Array(workspace.bytesAt(address)),

  'file:save': (draft, { workspace }) => workspace.save(draft),
  'file:create': ({ path, content }, { workspace }) => workspace.editor.create(path, encodeText(content)),
  'file:move': ({ path, to }, { workspace }) => workspace.move(path, to),
  'file:delete': async ({ path }, { workspace }) => ({ ticket: await workspace.editor.delete(path) }),
  'file:restore': ({ ticket }, { workspace }) => workspace.editor.restore(ticket),

  'history:list': (_, { workspace }) => workspace.history.versions,
  'history:read': ({ hash }, { workspace }) => decodeText(workspace.history.read(hash)),

  'drafts:update': ({ pack, set, cleared }, studio) => studio.updateDrafts(pack, set, cleared),
};
