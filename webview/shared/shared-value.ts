/** A value that several parts of a page show. */
export class Shared<Value> {
  private value: Value | undefined;
  private readonly listeners: ((value: Value | undefined) => void)[] = [];

  get current(): Value | undefined {
    return this.value;
  }

  set(value: Value | undefined): void {
    this.value = value;
    for (const listener of this.listeners) listener(value);
  }

  follow(listener: (value: Value | undefined) => void): void {
    this.listeners.push(listener);
    if (this.value !== undefined) listener(this.value);
  }
}
