import clsx from 'clsx';
import { ArrowDown, ArrowUp, ChevronDown, Trees, WandSparkles } from 'lucide-react';
import { useCallback, useMemo, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { biomeIdsIn } from '#shared/tools/biomes/pasted-ids.ts';
import { isGameBiome, type BiomeRow, type BiomeTable } from '#shared/tools/biomes/row.ts';
import { usePastedBiomes } from './pasted-biomes.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Select } from '#renderer/ui/controls.tsx';
import { showDialog } from '#renderer/ui/dialog.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { Input } from '#renderer/ui/text-input.tsx';
import { VirtualList } from '#renderer/ui/virtual-list.tsx';
import { BiomeRowView } from './biome-row.tsx';
import styles from './biomes.module.css';
import { OutcomeBanner, useOutcome } from './outcome-banner.tsx';
import { PasteDialog } from './paste-dialog.tsx';
import { COLUMNS, FILTERS, shownRows, type FilterId, type SortKey } from './rows.ts';
import { SelectionBar } from './selection-bar.tsx';
import { toggleBiome, useBiomeView } from './store.ts';
import { SuggestionsDialog } from './suggestions-dialog.tsx';

const MORE_BIOMES = [
  { title: 'Link a modpack…', run: () => runCommand('link-modpack') },
  { title: 'Paste ids…', run: () => showDialog(<PasteDialog />) },
];

function Headings({ shownIds, isEditable }: { shownIds: readonly string[]; isEditable: boolean }): ReactNode {
  const { sortKey, isDescending, selectedIds } = useBiomeView();
  const Arrow = isDescending ? ArrowDown : ArrowUp;
  const direction = isDescending ? 'descending' : 'ascending';
  const hasAll = shownIds.every((id) => selectedIds.has(id));
  return (
    <div role="row" className={clsx(styles.columns, styles.headings)}>
      <span role="cell">
        {isEditable && (
          <input
            type="checkbox"
            aria-label="Select all shown"
            checked={hasAll}
            onChange={() => useBiomeView.setState({ selectedIds: new Set(hasAll ? [] : shownIds) })}
          />
        )}
      </span>
      {(Object.keys(COLUMNS) as SortKey[]).map((key) => (
        <span key={key} role="columnheader" aria-sort={key === sortKey ? direction : undefined}>
          <button
            type="button"
            onClick={() => useBiomeView.setState({ sortKey: key, isDescending: key === sortKey && !isDescending })}
          >
            {COLUMNS[key].title}
            {key === sortKey && <Arrow />}
          </button>
        </span>
      ))}
    </div>
  );
}

function Toolbar({
  rows,
  filter,
  maySuggest,
}: {
  rows: readonly BiomeRow[];
  filter: FilterId;
  maySuggest: boolean;
}): ReactNode {
  const search = useBiomeView((view) => view.search);
  const options = (Object.keys(FILTERS) as FilterId[]).map((value) => ({
    value,
    label: `${FILTERS[value].label} (${rows.filter(FILTERS[value].keeps).length})`,
  }));
  return (
    <div className={styles.toolbar}>
      <Input
        type="search"
        aria-label="Filter the biomes"
        placeholder="Name, tag, region or sound"
        value={search}
        onChange={({ target }) => useBiomeView.setState({ search: target.value })}
      />
      <Select
        label="Show"
        value={filter}
        options={options}
        onChange={(chosen) => useBiomeView.setState({ filter: chosen })}
      />
      {maySuggest && (
        <Button icon={WandSparkles} onClick={() => showDialog(<SuggestionsDialog />)}>
          Suggest…
        </Button>
      )}
      <Menu items={MORE_BIOMES}>
        <Button>
          Add biomes <ChevronDown />
        </Button>
      </Menu>
    </div>
  );
}

function Totals({ rows, mayAssign }: { rows: readonly BiomeRow[]; mayAssign: boolean }): ReactNode {
  const count = (status: BiomeRow['status']): number => rows.filter((row) => row.status === status).length;
  return (
    <p className={clsx(styles.footer, styles.faint)}>
      {countOf(rows.length, 'biome')}: {count('silent')} silent, {count('generic')} with only what plays anywhere.
      {mayAssign && ' Select some to change their sound.'}
    </p>
  );
}

function Table({ table }: { table: BiomeTable }): ReactNode {
  const { rows, listingRegionIds } = table;
  const { search, filter: chosen, sortKey, isDescending, selectedIds } = useBiomeView();
  const isEditable = useSession(({ workspace }) => workspace?.isReadOnly === false);
  const outcome = useOutcome();
  const filter = chosen ?? (rows.every(isGameBiome) ? 'all' : 'modded');
  const shown = useMemo(
    () => shownRows(rows, { search, filter, sortKey, isDescending }),
    [rows, search, filter, sortKey, isDescending],
  );
  const shownIds = shown.map(({ id }) => id);
  const selected = rows.filter(({ id }) => selectedIds.has(id));
  const mayAssign = isEditable && listingRegionIds !== undefined;
  return (
    <section aria-label="Biomes" className={styles.view}>
      <Toolbar
        rows={rows}
        filter={filter}
        maySuggest={mayAssign && rows.some((row) => !isGameBiome(row) && row.status !== 'plays')}
      />
      {outcome && <OutcomeBanner {...outcome} />}
      {shown.length > 0 ? (
        <div role="table" aria-label="Biomes" className={styles.table}>
          <Headings shownIds={shownIds} isEditable={isEditable} />
          <VirtualList role="rowgroup" items={shown} rowPixels={41} keyOf={({ id }) => id}>
            {(row) => (
              <BiomeRowView
                row={row}
                isSelected={selectedIds.has(row.id)}
                hasChanged={outcome?.changedIds.includes(row.id) === true}
                onToggle={isEditable ? (extendsRange) => toggleBiome(row.id, shownIds, extendsRange) : undefined}
              />
            )}
          </VirtualList>
        </div>
      ) : (
        <EmptyState title="No such biome">Clear the filter, or show all biomes.</EmptyState>
      )}
      {selected.length > 0 ? (
        <SelectionBar table={table} selected={selected} />
      ) : (
        <Totals rows={shown} mayAssign={mayAssign} />
      )}
    </section>
  );
}

/** Every biome of the game and the linked mods, and what plays there. */
export default function BiomesView(): ReactNode {
  const pasted = usePastedBiomes(({ text }) => text);
  const ask = useCallback(() => invoke('biomes:table', { extraIds: biomeIdsIn(pasted) }), [pasted]);
  const table = useEngineAnswer(ask, watchPack);
  return table ? <Table table={table} /> : <EmptyState icon={Trees} title="Listening in every biome…" />;
}
