import { memoize } from '#shared/basics/memoize.ts';
import { countOf } from '#shared/basics/words.ts';
import type { Database } from '../database.ts';
import type { MachineValue } from '../fields/machine.ts';
import { logicOf, type Logic } from '../logic/compile.ts';
import { writtenStreamsOf, writtenTimersOf } from '../logic/machines.ts';
import { operatorOf } from '../logic/operators.ts';
import { cellInWords, demandInWords } from '../logic/wording.ts';
import { DYNAMIC_SHEET, NEGATION, SECTIONS, type SectionName } from '../names.ts';
import { sheetFacts, sheetLabel } from '../sheets/catalogue.ts';

export type NodeKind = SectionName | 'sheet';

export interface WiringNode {
  readonly id: string;
  readonly kind: NodeKind;
  readonly name: string;
  readonly title: string;
  readonly detail: string;
  /** Only a written one can be opened. */
  readonly origin: 'written' | 'built-in' | 'missing';
}

export interface WiringEdge {
  readonly source: string;
  readonly target: string;
  /** Absent where the source simply feeds the target. */
  readonly label?: 'not' | 'unless' | 'only if';
}

/** What feeds what in one database, from sheets to events. */
export interface Wiring {
  readonly nodes: ReadonlyMap<string, WiringNode>;
  readonly edges: readonly WiringEdge[];
}

export const nodeIdOf = (kind: NodeKind, name: string): string => `${kind}/${name}`;

function soundsInWords(machine: MachineValue): string {
  const counts = { stream: writtenStreamsOf(machine).length, timer: writtenTimersOf(machine).length };
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? countOf(count, noun) : []));
  return parts.join(', ') || 'no sound';
}

class WiringBuilder implements Wiring {
  readonly nodes = new Map<string, WiringNode>();
  private readonly distinctEdges = new Map<string, WiringEdge>();

  constructor(
    private readonly database: Database,
    private readonly logic: Logic,
  ) {}

  get edges(): WiringEdge[] {
    return [...this.distinctEdges.values()];
  }

  /** Adds a node with all that feeds it, and gives its id. */
  add(kind: NodeKind, name: string): string {
    const id = nodeIdOf(kind, name);
    if (this.nodes.has(id)) return id;
    const detail = this.describe(kind, name, id);
    const isWritten = kind !== 'sheet' && this.database.value[kind]?.has(name) === true;
    const origin = detail === undefined ? 'missing' : isWritten ? 'written' : 'built-in';
    const title = kind === 'sheet' ? sheetLabel(name) : name;
    this.nodes.set(id, { id, kind, name, title: title || '(none)', detail: detail ?? `no such ${kind}`, origin });
    return id;
  }

  private link(source: string, target: string, label?: WiringEdge['label']): void {
    this.distinctEdges.set([source, target, label].join('\n'), { source, target, label });
  }

  /** Links the node too. Undefined if nothing has this name. */
  private describe(kind: NodeKind, name: string, id: string): string | undefined {
    const { logic, database } = this;
    switch (kind) {
      case 'sheet':
        return sheetFacts(name) && name;
      case 'list':
        return logic.lists.has(name) ? countOf(logic.lists.get(name)?.size ?? 0, 'value') : undefined;
      case 'event': {
        const event = database.value.event?.get(name);
        return event && countOf(event.path?.length ?? 0, 'sound');
      }
      case 'dynamic': {
        const dynamic = logic.dynamics.get(name);
        for (const { sheet } of dynamic?.entries ?? []) this.link(this.add('sheet', sheet), id);
        return dynamic && `sum of ${dynamic.entries?.length ?? 0}`;
      }
      case 'condition':
        return this.describeCondition(name, id);
      case 'set':
        return this.describeSet(name, id);
      case 'machine':
        return this.describeMachine(name, id);
    }
  }

  private describeCondition(name: string, id: string): string | undefined {
    const condition = this.logic.conditions.get(name);
    if (!condition) return undefined;
    const { sheet, index, value = '' } = condition;
    const takes = operatorOf(condition)?.takes;
    if (takes === 'nothing') return demandInWords(condition);
    this.link(sheet === DYNAMIC_SHEET ? this.add('dynamic', index) : this.add('sheet', sheet), id);
    if (takes === 'list') this.link(this.add('list', value), id);
    return `${cellInWords(condition)} ${demandInWords(condition)}`;
  }

  private describeSet(name: string, id: string): string | undefined {
    const set = this.logic.sets.get(name);
    if (!set) return undefined;
    for (const condition of set.yes) this.link(this.add('condition', condition), id);
    for (const condition of set.no) this.link(this.add('condition', condition), id, 'not');
    const count = set.yes.length + set.no.length;
    return count === 0 ? 'always on' : count === 1 ? '1 condition' : `all of ${count}`;
  }

  private describeMachine(name: string, id: string): string | undefined {
    const machine = this.database.value.machine?.get(name);
    if (!machine) return undefined;
    const linkSets = (
      names: readonly string[] = [],
      plain: WiringEdge['label'],
      negated: WiringEdge['label'],
    ): void => {
      for (const written of names) {
        const isNegated = this.logic.sets.get(written)?.isNegated ?? written.startsWith(NEGATION);
        this.link(
          this.add('set', isNegated ? written.slice(NEGATION.length) : written),
          id,
          isNegated ? negated : plain,
        );
      }
    };
    linkSets(machine.allow, undefined, 'not');
    linkSets(machine.restrict, 'unless', 'only if');
    for (const { event } of writtenTimersOf(machine)) this.link(id, this.add('event', event));
    return soundsInWords(machine);
  }
}

export const wiringOfDatabase = memoize((database: Database): Wiring => {
  const builder = new WiringBuilder(database, logicOf(database));
  for (const kind of SECTIONS) for (const name of database.value[kind]?.keys() ?? []) builder.add(kind, name);
  return { nodes: builder.nodes, edges: builder.edges };
});

/** The given nodes, all that feeds them and all that they feed, but not what else feeds those. */
export function lineageOf({ edges }: Wiring, ids: readonly string[]): Set<string> {
  const follow = (from: 'source' | 'target', to: 'source' | 'target'): Set<string> => {
    const reached = new Set(ids);
    for (let size = 0; size < reached.size;) {
      size = reached.size;
      for (const edge of edges) if (reached.has(edge[from])) reached.add(edge[to]);
    }
    return reached;
  };
  return new Set([...follow('source', 'target'), ...follow('target', 'source')]);
}
