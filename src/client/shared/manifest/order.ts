export interface Ordered {
  /** Its position among the other links of its menu, or fills of its slot. The default is 50. */
  order?: number;
}

/** Lowest `order` first. Items with the same one stay as they were given. */
export const inOrder = <Item extends Ordered>(items: Item[]): Item[] =>
  items.toSorted(({ order: one = 50 }, { order: other = 50 }) => one - other);
