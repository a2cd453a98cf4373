/** Remembers one result, for the latest key. The old result is let go first, since both may be large. */
export class Latest<Value> {
  private entry: { key: string; value: Value } | undefined;

  get(keyParts: unknown, compute: () => Value): Value {
    const key = JSON.stringify(keyParts);
    if (this.entry?.key !== key) {
      this.entry = undefined;
      this.entry = { key, value: compute() };
    }
    return this.entry.value;
  }
}
