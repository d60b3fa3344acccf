import {
  AppWindow,
  Box,
  CloudRain,
  Ellipsis,
  ListMusic,
  Music,
  PawPrint,
  Puzzle,
  Sword,
  User,
  Wind,
  type LucideIcon,
} from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import { grouped } from '#shared/basics/grouped.ts';
import styles from './browser.module.css';
import { isChanged, type Row } from './rows.ts';
import { choose } from './store.ts';

const ICONS: Readonly<Record<string, LucideIcon>> = {
  Mobs: PawPrint,
  Player: User,
  Blocks: Box,
  Items: Sword,
  Music,
  Weather: CloudRain,
  Ambience: Wind,
  Interface: AppWindow,
  Other: Ellipsis,
};

interface RailProps {
  readonly rows: readonly Row[];
  readonly group: string | undefined;
  readonly subject: string | undefined;
}

function Entry({ rows, group, subject, isCurrent }: RailProps & { isCurrent: boolean }): ReactNode {
  const Icon = group === undefined ? ListMusic : (ICONS[group] ?? Puzzle);
  const changedCount = rows.filter(isChanged).length;
  return (
    <button
      type="button"
      aria-current={isCurrent || undefined}
      data-subject={subject}
      onClick={() => choose({ group, subject, search: '' })}
    >
      {subject === undefined && <Icon />}
      <span>{subject ?? group ?? 'All'}</span>
      {changedCount > 0 && <b title={`${changedCount} changed`}>{changedCount}</b>}
      <small>{rows.length.toLocaleString('en')}</small>
    </button>
  );
}

/** The groups, and under the open one its mobs or blocks. */
export const GroupRail = memo(function GroupRail({ rows, group, subject }: RailProps): ReactNode {
  return (
    <nav aria-label="Groups of sounds" className={styles.rail}>
      <Entry rows={rows} group={undefined} subject={undefined} isCurrent={group === undefined} />
      {Array.from(grouped(rows.map((row) => [row.group, row])), ([name, members]) => {
        const subjects = [...grouped(name === group ? members.map((row) => [row.subject, row]) : [])];
        return (
          <Fragment key={name}>
            <Entry
              rows={members}
              group={name}
              subject={undefined}
              isCurrent={name === group && subject === undefined}
            />
            {subjects.length > 1 && (
              <div>
                {subjects.map(([title, own]) => (
                  <Entry key={title} rows={own} group={name} subject={title} isCurrent={title === subject} />
                ))}
              </div>
            )}
          </Fragment>
        );
      })}
    </nav>
  );
});
