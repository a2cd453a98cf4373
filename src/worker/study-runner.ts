import { availableParallelism } from "node:os";
import { batchCount, replicationsIn, tallyFor } from "../core/simulation/study";
import { addTally, type Tally } from "../core/simulation/tally";
import type { Study } from "../study/plan";
import { resultsOf, type StudyResult } from "../study/result";
import { Thread } from "./thread";

export interface StudyControl {
  threads?: number;
  signal?: AbortSignal;
  /** `results` is a function, so that a listener pays for them only when it wants them. */
  onProgress?(share: number, results: () => StudyResult[]): void;
}

/** Spreads the batches over threads and adds them up in order, so that the sums never depend on the threads. */
export async function runStudy(script: string, study: Study, control: StudyControl = {}): Promise<StudyResult[]> {
  const runs = study.plans.map((plan) => ({ plan, total: tallyFor(plan), added: 0, early: new Map<number, Tally>() }));
  const jobs = runs
    .flatMap((run) => Array.from({ length: batchCount(run.plan) }, (_, index) => ({ run, index })))
    // Taking the plans in turn fills in every table at once.
    .sort((a, b) => a.index - b.index);
  const results = (): StudyResult[] =>
    runs
      .filter(({ added }) => added > 0)
      .flatMap(({ plan, total, added }) => resultsOf(plan, study.tables, total, replicationsIn(plan, added)))
      .sort((a, b) => (a.table ?? 0) - (b.table ?? 0));

  let taken = 0;
  let done = 0;
  const work = async (thread: Thread): Promise<void> => {
    while (taken < jobs.length) {
      const { run, index } = jobs[taken++];
      run.early.set(index, await thread.run("batch", { plan: run.plan, index }));
      for (let next; (next = run.early.get(run.added)); run.early.delete(run.added++)) addTally(run.total, next);
      control.onProgress?.(++done / jobs.length, results);
    }
  };

  const count = Math.min(jobs.length, control.threads ?? availableParallelism());
  const threads = Array.from({ length: count }, () => new Thread(script));
  const stop = (): Promise<unknown> => Promise.all(threads.map((thread) => thread.stop()));
  control.signal?.addEventListener("abort", () => void stop());
  try {
    await Promise.all(threads.map(work));
    return results();
  } finally {
    await stop();
  }
}
