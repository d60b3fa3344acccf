import type { Handlers } from '#shared/ipc/channel.ts';
import type { refactorChannels } from '#shared/ipc/refactor.ts';
import type { Mention } from '#shared/pack/symbols.ts';
import { mentionAt, mentionsOf } from '#shared/tools/refactor/mentions.ts';
import { moveChange, respellChange } from '#shared/tools/refactor/rename-at.ts';
import { ownNameOf, renameChange } from '#shared/tools/refactor/rename.ts';
import { hitAt, search, type Hit } from '#shared/tools/refactor/search.ts';
import { Background } from '../background.ts';
import type { EngineContext } from '../context.ts';

const searching = new Background();

const hitsOf = (mentions: readonly Mention[]): Hit[] => mentions.map(({ location }) => hitAt(location));

export const refactorHandlers: Handlers<typeof refactorChannels, EngineContext> = {
  'symbol:at'(place, { session }) {
    const mention = mentionAt(session.project.symbols(), place);
    return mention && { kind: mention.kind, name: mention.name, scope: mention.scope };
  },

  'symbol:report'(symbol, { session }) {
    const { definitions, references } = mentionsOf(session.project.symbols(), symbol);
    const ownName = definitions[0] ? ownNameOf(definitions[0]) : symbol.name;
    return { symbol, ownName, definitions: hitsOf(definitions), references: hitsOf(references) };
  },

  'symbol:rename': ({ symbol, newName }, { session }) =>
    renameChange(session.files.current, session.project, symbol, newName),

  'symbol:respell': ({ token, newName }, { session }) =>
    respellChange(session.files.current, session.project, token, newName),

  'symbol:move-file': ({ path, to }, { session }) => moveChange(session.files.current, session.project, path, to),

  'pack:search': ({ text }, { session }) => searching.run(search(session.files.current, text)),
};
