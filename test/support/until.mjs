/** How long a condition may take on a busy machine. A test that passes never waits for it. */
export const PATIENCE = 90_000;

/** Repeats an attempt until it gives something. Every attempt waits on the browser, so this never spins. */
export async function until(attempt, what, limit = PATIENCE) {
  const deadline = Date.now() + limit;
  let lastError;
  while (Date.now() < deadline) {
    const result = await attempt().catch((error) => void (lastError = error));
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}. ${lastError?.message ?? ""}`);
}
