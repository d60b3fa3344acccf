import { someOf } from '#shared/basics/words.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Output } from './output.ts';
import type { Fidelity } from './report.ts';

/** All that a converter may have to say, by code. */
export type Wording<Code extends string> = Readonly<Record<Code, readonly [Fidelity, message: string]>>;

const MOST_NAMED = 12;

/** The remarks on one subject, such as an event. */
export class Notes<Code extends string> {
  private isExact = true;

  constructor(
    private readonly output: Output,
    private readonly wording: Wording<Code>,
    private readonly subject: string,
    private readonly location?: Location,
  ) {}

  add(code: Code, location = this.location): void {
    this.remark(code, this.wording[code][1], location);
  }

  /** For a message that ends in a colon, which a sentence or a list of names completes. */
  addWith(code: Code, ending: string | readonly string[]): void {
    const text = typeof ending === 'string' ? ending : `${someOf(ending, MOST_NAMED)}.`;
    this.remark(code, `${this.wording[code][1]} ${text}`, this.location);
  }

  /** For the remark that says that everything was converted. */
  addIfExact(code: Code): void {
    if (this.isExact) this.add(code);
  }

  private remark(code: Code, message: string, location: Location | undefined): void {
    const [fidelity] = this.wording[code];
    if (fidelity !== 'exact') this.isExact = false;
    this.output.remark({ fidelity, code, subject: this.subject, message, location });
  }
}
