import { app, protocol, session } from 'electron';
import { isPageUrl, PAGE_SCHEME, pageFileResponse } from './page-files.ts';

const LOCAL_SCHEMES = /^(data|blob|devtools):/;

/** What Electron must be told before it is ready. */
export function restrictPages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    // A reload counts as a navigation too.
    contents.on('will-frame-navigate', (event) => {
      if (event.url !== contents.getURL()) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** Leaves the window its own files: no network, no permissions, no downloads. */
export function restrictSession(pageFolder: string): void {
  const { defaultSession } = session;
  // Not `protocol.handle`, which loads Node's `fetch` classes and copies each file through them: a tenth of the start.
  protocol.registerFileProtocol(PAGE_SCHEME, ({ url }, respond) => respond(pageFileResponse(pageFolder, url)));
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) =>
    respond({ cancel: !isPageUrl(url) && !LOCAL_SCHEMES.test(url) }),
  );
  defaultSession.setPermissionRequestHandler((_contents, _permission, respond) => respond(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // With any language set, Chromium downloads its dictionary.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
