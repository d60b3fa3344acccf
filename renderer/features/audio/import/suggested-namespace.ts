import { useEffect, useState } from 'react';
import { suggestedNamespace, titleFor } from '#shared/sound-events/import-names.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

/** The namespace for new audio. A pack's name in another script is put into Latin letters first. */
export function useSuggestedNamespace(ownPaths: Iterable<string>): string {
  const packName = useSession(({ workspace }) => workspace?.name ?? '');
  const [latinName, setLatinName] = useState<string>();
  useEffect(() => {
    if (!titleFor(`${packName}.pack`)) return;
    reportFailure(
      import('#shared/audio/transliterate.ts').then(({ transliterated }) => setLatinName(transliterated(packName))),
    );
  }, [packName]);
  return suggestedNamespace([...ownPaths], latinName ?? packName);
}
