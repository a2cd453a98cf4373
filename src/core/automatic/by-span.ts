/** Keeps what was computed for a rung or a ladder at each span, since the choice of the span asks for it again and again. */
export function bySpan<Result>(): (owner: object, k: number, compute: () => Result) => Result {
  const known = new WeakMap<object, Map<number, Result>>();
  return (owner, k, compute) => {
    const results = known.get(owner) ?? new Map<number, Result>();
    if (!results.has(k)) known.set(owner, results.set(k, compute()));
    return results.get(k) as Result;
  };
}
