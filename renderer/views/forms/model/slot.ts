import type { ComponentType } from 'react';
import type { ConcreteField } from '#shared/schema/field.ts';
import type { JsonNode, JsonPath } from '#shared/text/json/tree.ts';
import type { MenuItem } from '#renderer/ui/menu.tsx';

/** A place in a file for one value, with the declaration that reads it. */
export interface Slot<Declared extends ConcreteField = ConcreteField> {
  readonly field: Declared;
  /** Undefined while nothing is written there. */
  readonly node: JsonNode | undefined;
  readonly path: JsonPath;
  readonly label: string;
  /** Takes a key out of its object. Entries of lists and maps have a `menu` instead. */
  readonly reset?: (() => void) | undefined;
  readonly menu?: readonly MenuItem[] | undefined;
}

export interface SlotProps<Declared extends ConcreteField = ConcreteField> {
  readonly slot: Slot<Declared>;
}

/** A widget draws its whole row, usually as a `SlotRow`. It only gets values of a shape that its field declares. */
export type Widgets = Readonly<Record<string, ComponentType<SlotProps>>>;

export const isWithin = (path: JsonPath, outer: JsonPath): boolean =>
  outer.every((step, depth) => path[depth] === step);
