import { ChevronDown, FileArchive, Folder, GitCompareArrows, PackageOpen } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Baseline } from '#shared/ipc/compare.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { PackComparison } from '#shared/tools/compare/compare.ts';
import { comparisonSummary } from '#shared/tools/compare/wording.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Segmented } from '#renderer/ui/controls.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import styles from './compare.module.css';
import { EventRow, FileRow, Part, SoundRow } from './rows.tsx';
import { baselineOf, chooseBaseline, chooseOther, recallOther, titleOf, useChoices } from './store.ts';
import { useComparison } from './use-comparison.ts';

const BIOMES_AT_FIRST = 18;
const HINTS: Readonly<Record<Baseline, string>> = {
  saved: 'Everything is saved. Edit the pack, or compare it with an earlier zip.',
  bases: 'The pack changes nothing yet.',
  other: 'The two packs have the same files.',
};

function Differences({ comparison: { biomes, sounds, events, files } }: { comparison: PackComparison }): ReactNode {
  const [picked, setPicked] = useState<string>();
  const biome = biomes.find((id) => id === picked);
  const shown = sounds.filter((difference) => biome === undefined || difference.biomes.includes(biome));
  return (
    <div className={styles.parts}>
      <Part title="Biomes that differ" className={styles.biomes} step={BIOMES_AT_FIRST}>
        {biomes.map((id) => (
          <li key={id}>
            <button type="button" aria-pressed={id === biome} onClick={() => setPicked(id === biome ? undefined : id)}>
              {withoutMinecraft(id)}
            </button>
          </li>
        ))}
      </Part>
      <Part title={biome === undefined ? 'Sounds' : `Sounds in ${withoutMinecraft(biome)}`}>
        {shown.map((one) => (
          <SoundRow key={`${one.format} ${one.sound} ${one.change}`} difference={one} biome={biome} />
        ))}
      </Part>
      <Part title="Sound events">
        {events.map((difference) => (
          <EventRow key={difference.event} difference={difference} />
        ))}
      </Part>
      <Part title="Files">
        {(['added', 'removed', 'changed'] as const).flatMap((change) =>
          files[change].map((path) => <FileRow key={path} path={path} change={change} />),
        )}
      </Part>
    </div>
  );
}

function BaselineChoice({ baseline }: { baseline: Baseline }): ReactNode {
  const { otherName, hasExport } = useChoices();
  const offered: Baseline[] = ['saved', 'bases', ...(otherName === undefined ? [] : (['other'] as const))];
  const items = [
    ...(hasExport
      ? [{ title: 'The last export', icon: PackageOpen, run: () => reportFailure(chooseOther('export')) }]
      : []),
    { title: 'An earlier zip or jar…', icon: FileArchive, run: () => reportFailure(chooseOther('archive')) },
    { title: 'A folder…', icon: Folder, run: () => reportFailure(chooseOther('folder')) },
  ];
  return (
    <header className={styles.toolbar}>
      <span>Compare with</span>
      <Segmented<Baseline>
        label="Compare with"
        options={offered.map((value) => ({ value, label: titleOf(value, otherName) }))}
        value={baseline}
        onChange={chooseBaseline}
      />
      <Menu items={items}>
        <Button>
          Another pack
          <ChevronDown />
        </Button>
      </Menu>
    </header>
  );
}

/** What players will hear differently. */
export default function CompareView(): ReactNode {
  const choices = useChoices();
  // Linking a base pack changes the first choice and its title.
  useSession(({ workspace }) => workspace?.bases.length);
  const baseline = baselineOf(choices);
  const [isStopped, setStopped] = useState(false);
  const { comparison, failure, isBusy } = useComparison(baseline, choices.otherCount, isStopped);
  useEffect(() => {
    useChoices.setState({ isInUse: true });
    reportFailure(recallOther());
  }, []);
  const isEmpty =
    comparison && [comparison.sounds, comparison.events, ...Object.values(comparison.files)].flat().length === 0;
  return (
    <section className={styles.compare} aria-label="Compare" aria-busy={isBusy}>
      <BaselineChoice baseline={baseline} />
      <div className={styles.summary}>
        <p role="status">
          {isStopped ? 'Stopped.' : isBusy ? 'Comparing…' : comparison && comparisonSummary(comparison)}
        </p>
        {(isBusy || isStopped) && (
          <Button look="quiet" onClick={() => setStopped(!isStopped)}>
            {isStopped ? 'Compare again' : 'Cancel'}
          </Button>
        )}
      </div>
      {failure && <Banner severity="error">{failure}</Banner>}
      {comparison?.warnings.map((warning) => (
        <Banner key={warning} severity="warning">
          {warning}
        </Banner>
      ))}
      {isEmpty ? (
        <EmptyState icon={GitCompareArrows} title="Players will hear no difference">
          {HINTS[baseline]}
        </EmptyState>
      ) : (
        comparison && <Differences comparison={comparison} />
      )}
    </section>
  );
}
