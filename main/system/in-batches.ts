/** Gathers the items emitted in one synchronous run, and passes them on as one list when it ends. */
export function inBatches<Item>(deliver: (items: Item[]) => void): (item: Item) => void {
  const waiting: Item[] = [];
  return (item) => {
    if (waiting.push(item) === 1) queueMicrotask(() => deliver(waiting.splice(0)));
  };
}
