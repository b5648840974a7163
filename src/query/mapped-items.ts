/**
 * `map` of each item, made when it is asked for. A generator would do, but V8 cannot inline one, and resuming it costs
 * more than most rows do.
 */
export class MappedItems<Item, Result> implements IterableIterator<Result> {
  private readonly items: Iterator<Item>;
  private index = 0;

  constructor(
    private readonly source: Iterable<Item>,
    private readonly map: (item: Item, index: number) => Result,
  ) {
    this.items = source[Symbol.iterator]();
  }

  next(): IteratorResult<Result> {
    const { done, value } = this.items.next();
    try {
      return { done, value: done ? undefined : this.map(value, this.index++) } as IteratorResult<Result>;
    } catch (error) {
      this.return();
      throw error;
    }
  }

  /** In place of iterating. */
  forEach(visit: (result: Result) => void): void {
    const { source, map } = this;
    if (Array.isArray(source)) for (let i = 0; i < source.length; i++) visit(map(source[i], i));
    else if (source instanceof MappedItems) forEachItem(source, (item) => visit(map(item, this.index++)));
    // Any other source has been opened already, and opening it again could read a file or a cursor twice.
    else for (const result of this) visit(result);
  }

  /** The source may hold a file open. */
  return(): IteratorResult<Result> {
    this.items.return?.();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** For whoever takes all the items. Pushing them through costs far less than asking an iterator for each. */
export function forEachItem<Item>(items: Iterable<Item>, visit: (item: Item) => void): void {
  if (items instanceof MappedItems) items.forEach(visit);
  else for (const item of items) visit(item);
}
