import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { factorText, standingOf } from '#shared/format-kit/why/wording.ts';
import { revealRange } from '#renderer/state/navigation/tabs.ts';
import { StandingIcon } from '#renderer/views/marks.tsx';
import styles from './why.module.css';

const INDENT_PIXELS = 14;

interface BranchProps {
  readonly reason: Reason;
  readonly depth: number;
}

function Branch({ reason, depth }: BranchProps): ReactNode {
  const { label, reading, note, wanted, passes, factor, isAside, address, children = [] } = reason;
  const standing = standingOf(reason);
  const [toggled, setToggled] = useState<boolean>();
  // Until the author says otherwise, the tree is open along the way to whatever costs volume.
  const isOpen = toggled ?? (!isAside && (depth === 0 || standing !== 'passes'));
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <li data-aside={isAside || undefined}>
      <div className={styles.row}>
        <div className={styles.condition} style={{ paddingLeft: depth * INDENT_PIXELS }}>
          {children.length > 0 ? (
            <button
              type="button"
              aria-label={`Parts of ${label}`}
              aria-expanded={isOpen}
              onClick={() => setToggled(!isOpen)}
            >
              <Chevron />
            </button>
          ) : (
            <span className={styles.noChevron} />
          )}
          <StandingIcon standing={standing} />
          {address ? (
            <button
              type="button"
              className={styles.link}
              title={`Show ${label} in ${address.path}`}
              onClick={() => revealRange(address)}
            >
              {label}
            </button>
          ) : (
            <span title={label}>{label}</span>
          )}
        </div>
        <span title={reading}>{reading}</span>
        <span className={styles.wanted} title={wanted}>
          {wanted}
        </span>
        <span className={styles.factor}>{isAside ? 'not used' : factorText(passes ? factor : 0)}</span>
      </div>
      {note && !isAside && (
        <p className={styles.note} style={{ marginLeft: depth * INDENT_PIXELS }}>
          {note}
        </p>
      )}
      {isOpen && children.length > 0 && <ul>{branchesOf(children, depth + 1)}</ul>}
    </li>
  );
}

function branchesOf(reasons: readonly Reason[], depth: number): ReactNode {
  return reasons.map((reason, index) => <Branch key={`${index} ${reason.label}`} reason={reason} depth={depth} />);
}

export function ReasonTree({ reasons }: { reasons: readonly Reason[] }): ReactNode {
  return (
    <div className={styles.tree}>
      <div className={styles.heading} aria-hidden>
        <span>Condition</span>
        <span>Now</span>
        <span>Needs to be</span>
        <span className={styles.factor}>Volume</span>
      </div>
      <ul aria-label="Conditions">{branchesOf(reasons, 0)}</ul>
    </div>
  );
}
