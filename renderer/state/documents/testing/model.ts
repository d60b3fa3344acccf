// A reference model of how documents should behave, on plain strings.

export type Act =
  | { kind: 'set' | 'create'; path: string; text: string }
  | { kind: 'move'; path: string; to: string }
  | { kind: 'delete'; path: string };

interface Buffer {
  text: string;
  /** What the disk held when the edits began. */
  base: string | undefined;
  /** Buffers with one bond are saved together. */
  bond?: number | undefined;
}

const isUnsaved = ({ text, base }: Buffer) => text !== base;

export class Model {
  disk: Map<string, string>;
  buffers: Map<string, Buffer>;
  undoable: Act[][] = [];
  redoable: Act[][] = [];
  private bondCount = 0;

  constructor(files: Record<string, string>) {
    this.disk = new Map(Object.entries(files));
    this.buffers = new Map(Object.entries(files).map(([path, text]) => [path, { text, base: text }]));
  }

  get unsavedPaths() {
    return [...this.buffers].filter(([, buffer]) => isUnsaved(buffer)).map(([path]) => path);
  }

  get conflictPaths() {
    return [...this.buffers].filter(([path, { base }]) => base !== this.disk.get(path)).map(([path]) => path);
  }

  step(acts: Act[]) {
    const inverse = this.perform(acts);
    if (inverse) this.record(inverse);
    return inverse !== undefined;
  }

  /** A step that cannot run stays where it is. */
  travel(from: 'undoable' | 'redoable', to: 'undoable' | 'redoable') {
    const acts = this[from].at(-1);
    const inverse = acts && this.perform(acts);
    if (!inverse) return;
    this[from].pop();
    this[to].push(inverse);
  }

  save(path: string) {
    const paths = this.bondedWith([path]);
    if (paths.some((other) => this.conflictPaths.includes(other))) return false;
    this.write(paths);
    return true;
  }

  changeOutside(path: string, text: string | undefined) {
    const wasInConflict = this.conflictPaths.includes(path);
    if (text === undefined) this.disk.delete(path);
    else this.disk.set(path, text);
    const buffer = this.buffers.get(path);
    if (!buffer || !(wasInConflict || isUnsaved(buffer))) this.takeTheirs(path);
  }

  takeTheirs(path: string) {
    const [buffer, text] = [this.buffers.get(path), this.disk.get(path)];
    const hasSteps = [...this.undoable, ...this.redoable].flat().some((act) => act.path === path);
    if (buffer && (isUnsaved(buffer) || hasSteps))
      this.record([{ kind: text === undefined ? 'create' : 'set', path, text: buffer.text }]);
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, { ...buffer, text, base: text });
  }

  keepMine(path: string) {
    this.buffers.get(path)!.base = this.disk.get(path);
    this.save(path);
  }

  restart() {
    [this.undoable, this.redoable] = [[], []];
    const read = [...this.disk].map(([path, text]) => [path, { text, base: text }] as const);
    this.buffers = new Map([...read, ...[...this.buffers].filter(([, buffer]) => isUnsaved(buffer))]);
  }

  private record(inverse: Act[]) {
    this.undoable.push(inverse);
    this.redoable = [];
  }

  private bondedWith(paths: string[]) {
    const bonds = paths.flatMap((path) => this.buffers.get(path)?.bond ?? []);
    const bonded = [...this.buffers].filter(([, { bond }]) => bond && bonds.includes(bond)).map(([path]) => path);
    return [...new Set([...paths, ...bonded])];
  }

  private write(paths: string[]) {
    for (const path of paths) {
      const text = this.buffers.get(path)?.text;
      if (text === undefined) continue;
      this.disk.set(path, text);
      this.buffers.set(path, { text, base: text });
    }
  }

  /** Returns the way back, or undefined if nothing was done. */
  private perform(acts: Act[]) {
    const named = new Set(acts.flatMap((act) => (act.kind === 'move' ? [act.path, act.to] : act.path)));
    const paths = this.bondedWith([...named]);
    const reachesDisk = acts.some(({ kind }) => kind !== 'set');
    if (reachesDisk && paths.some((path) => this.conflictPaths.includes(path))) return undefined;

    const buffers = structuredClone(this.buffers);
    const inverse: Act[] = [];
    for (const act of acts) {
      const { path } = act;
      const buffer = buffers.get(path);
      if ((act.kind === 'create') === (buffer !== undefined)) return undefined;
      if (act.kind === 'move' && act.to !== path && buffers.has(act.to)) return undefined;
      buffers.delete(path);
      if (act.kind === 'move') {
        buffers.set(act.to, buffer!);
        inverse.unshift({ kind: 'move', path: act.to, to: path });
      } else if (act.kind === 'delete') inverse.unshift({ kind: 'create', path, text: buffer!.text });
      else {
        buffers.set(path, { base: undefined, ...buffer, text: act.text });
        inverse.unshift(buffer ? { kind: 'set', path, text: buffer.text } : { kind: 'delete', path });
      }
    }
    this.buffers = buffers;

    if (reachesDisk) {
      for (const path of paths) this.disk.delete(path);
      this.write(paths);
    } else if (named.size > 1) {
      const bond = paths.some((path) => isUnsaved(buffers.get(path)!)) ? ++this.bondCount : undefined;
      for (const path of paths) buffers.get(path)!.bond = bond;
    }
    return inverse;
  }
}
