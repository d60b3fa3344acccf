/** Gathers what one turn of work gives out, and passes it on as one list when that turn ends. */
export function inBatches<Item>(deliver: (items: Item[]) => void): (item: Item) => void {
  const waiting: Item[] = [];
  return (item) => {
    if (waiting.push(item) === 1) queueMicrotask(() => deliver(waiting.splice(0)));
  };
}
