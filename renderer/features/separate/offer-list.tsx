import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { Offer } from '#shared/tools/separate/separate.ts';
import { Badge } from '#renderer/ui/feedback.tsx';
import styles from './separate.module.css';

const WIDE_MARGIN = 0.55;
const FAIR_MARGIN = 0.25;

function Margin({ margin }: { margin: number }): ReactNode {
  if (margin >= WIDE_MARGIN) return <Badge tone="accent">wide margin</Badge>;
  return margin >= FAIR_MARGIN ? <Badge>fair margin</Badge> : <Badge tone="warning">narrow margin</Badge>;
}

interface OfferListProps {
  readonly offers: readonly Offer[];
  readonly chosen: Offer | undefined;
  onChoose(words: string): void;
}

export function OfferList({ offers, chosen, onChoose }: OfferListProps): ReactNode {
  return (
    <div role="radiogroup" aria-label="Edits" className={styles.offers}>
      {offers.map((offer) => (
        <label key={offer.words}>
          <input type="radio" name="offer" checked={offer === chosen} onChange={() => onChoose(offer.words)} />
          <strong>{offer.words}</strong>
          <Margin margin={offer.margin} />
          <small>
            {offer.contrasts.map(
              ({ label, plays, silent }) => `${label}: ${plays} where it plays, ${silent} where it stops · `,
            )}
            {countOf(offer.files.length, 'file')}
          </small>
          {offer.notes.length > 0 && <small className={styles.note}>{offer.notes.join(' ')}</small>}
        </label>
      ))}
    </div>
  );
}
