import type { Handlers } from '#shared/ipc/channel.ts';
import type { fileChannels } from '#shared/ipc/files.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { decodeText } from '#shared/text/encoding.ts';
import type { Studio } from '../studio.ts';

export const fileHandlers: Handlers<typeof fileChannels, Studio> = {
  'file:read-text'(address, studio) {
    const file = studio.workspace.file(address);
    studio.lastUsedPath = address.path;
    return file && contentOf(file);
  },

  // A copy, because a view would take its whole buffer across with it.
  'file:read-bytes': (address, { workspace }) => new Uint8Array(workspace.bytesAt(address)),

  'file:write': (writes, { workspace, audio }) => workspace.write(writes, audio.staging),

  'history:list': (_, { workspace }) => workspace.history.versions,
  'history:read': ({ hash }, { workspace }) => decodeText(workspace.history.read(hash)),

  'drafts:update': ({ pack, set, cleared }, studio) => studio.updateDrafts(pack, set, cleared),
  'drafts:edit': ({ pack, path, edit }, studio) => studio.editLastDraft(pack, path, edit),
};
