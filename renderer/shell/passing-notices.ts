import { isUnsaved, useDocuments, type TextDocument } from '#renderer/state/documents/store.ts';
import { listen } from '#renderer/state/session/bridge.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { dismissWhere, staysOpen } from '#renderer/ui/notices.ts';
import type { Hooks } from '#renderer/state/session/hooks.ts';

// A warning or an error goes when its cause does.

const troubledPaths = (documents: ReadonlyMap<string, TextDocument>): string[] =>
  [...documents.values()]
    .filter((document) => (document.saveFailure ?? document.conflict) !== undefined && isUnsaved(document))
    .map(({ path }) => path);

export const passingNoticeHooks: Hooks = {
  // Notices queued while the window loaded are about the pack that it resumes, so they stay.
  onSession: () => useSession.getState().isKnown && dismissWhere(staysOpen),
  start() {
    useDocuments.subscribe(({ documents }, before) => {
      const wasTroubled = troubledPaths(before.documents);
      if (wasTroubled.length === 0) return;
      const isTroubled = troubledPaths(documents);
      dismissWhere(({ severity, message }) => {
        const isNamed = (path: string): boolean => message.includes(path);
        return severity === 'error' && wasTroubled.some(isNamed) && !isTroubled.some(isNamed);
      });
    });
    listen('app:notice-over', (over) => dismissWhere(({ message }) => message === over.message));
  },
};
