import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { nounOf, type SymbolId } from '#shared/tools/refactor/mentions.ts';
import type { Hit } from '#shared/tools/refactor/search.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Badge, EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { Input } from '#renderer/ui/text-input.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { openHit, useSearch } from './search-store.ts';
import styles from './search.module.css';

interface Found {
  readonly summary: string;
  readonly hits: readonly Hit[];
}

async function find(text: string, symbol: SymbolId | undefined): Promise<Found | undefined> {
  if (symbol) {
    const { references: hits } = await invoke('symbol:report', symbol);
    return { hits, summary: `${countOf(hits.length, 'use')} of the ${nounOf(symbol)} ${symbol.name}` };
  }
  const result = await invoke('pack:search', { text });
  return (
    result && {
      ...result,
      summary: `${result.isCut ? 'The first ' : ''}${countOf(result.hits.length, 'match', 'matches')}`,
    }
  );
}

function HitRow({ hit, startsFile }: { hit: Hit; startsFile: boolean }): ReactNode {
  const { path, basePack, line, before, match, after } = hit;
  return (
    <button type="button" className={styles.hit} title={`${path}:${line}`} onClick={() => openHit(hit)}>
      {startsFile && (
        <span className={styles.file}>
          <strong>{fileNameOf(path)}</strong>
          <small>{path.split('/').at(-2)}</small>
          {basePack !== undefined && <Badge>base</Badge>}
        </span>
      )}
      {match !== '' && (
        <span className={styles.line}>
          <small>{line}</small>
          {before}
          <mark>{match}</mark>
          {after}
        </span>
      )}
    </button>
  );
}

export function SearchPanel(): ReactNode {
  const { text, symbol, wantsFocus } = useSearch();
  const revision = useAnalysis((analysis) => analysis.revision);
  const [found, setFound] = useState<Found>();
  const box = useRef<HTMLInputElement>(null);
  useEffect(
    () => reportFailure(find(text, symbol).then((fresh) => fresh && setFound(fresh))),
    [text, symbol, revision],
  );
  useEffect(() => {
    if (!wantsFocus) return;
    box.current?.focus();
    box.current?.select();
    useSearch.setState({ wantsFocus: false });
  }, [wantsFocus]);
  const hits = found?.hits ?? [];
  const startsFile = (hit: Hit, previous: Hit | undefined): boolean => !previous || keyOf(previous) !== keyOf(hit);
  return (
    <>
      <div className={styles.box}>
        <Input
          ref={box}
          type="search"
          aria-label="Search in the pack"
          placeholder="Search in the pack"
          maxLength={1000}
          value={text}
          onChange={(event) => useSearch.setState({ text: event.target.value, symbol: undefined })}
        />
      </div>
      {text === '' && !symbol ? (
        <EmptyState icon={Search} title="Find any text">
          For the uses of a name, right-click it in the outline or the code.
        </EmptyState>
      ) : (
        <>
          <p role="status" className={styles.summary}>
            {found?.summary}
          </p>
          <VirtualList role="group" aria-label="Results" items={hits} rowPixels={22} keyOf={(_, index) => index}>
            {(hit, index) => <HitRow hit={hit} startsFile={startsFile(hit, hits[index - 1])} />}
          </VirtualList>
        </>
      )}
    </>
  );
}
