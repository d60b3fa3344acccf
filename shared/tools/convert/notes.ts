import type { Location } from '#shared/pack/location.ts';
import type { Output } from './output.ts';
import type { Fidelity } from './report.ts';

/** All that a converter may have to say, by code. */
export type Wording<Code extends string> = Readonly<Record<Code, readonly [Fidelity, message: string]>>;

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
    const [fidelity, message] = this.wording[code];
    if (fidelity !== 'exact') this.isExact = false;
    this.output.remark({ fidelity, code, subject: this.subject, message, location });
  }

  /** For the remark that says that all came across. */
  addIfExact(code: Code): void {
    if (this.isExact) this.add(code);
  }
}
