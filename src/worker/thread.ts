import { Worker } from "node:worker_threads";
import { Problem } from "../core/problem";
import type { ArgsOf, FromThread, ResultOf, Tasks, ToThread } from "./contract";

export interface ThreadListener {
  progress?(share: number): void;
  /** Details of a fault of ours, for the log. */
  fault?(details: string): void;
}

interface Waiting {
  resolve(result: unknown): void;
  reject(problem: Problem): void;
}

export const CANCELLED = "cancelled";

/** One worker thread, which answers in the order it is asked. Every call settles, whatever becomes of the thread. */
export class Thread {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, Waiting>();
  private nextId = 0;
  private ending: Problem | undefined;

  constructor(
    script: string,
    private readonly listener: ThreadListener = {},
  ) {
    this.worker = new Worker(script);
    this.worker.on("message", (message: FromThread) => this.receive(message));
    this.worker.on("error", (error) => {
      listener.fault?.(error.stack ?? error.message);
      this.end(died(error.message));
    });
    this.worker.on("exit", (code) => this.end(died(`exit code ${code}`)));
  }

  get alive(): boolean {
    return this.ending === undefined;
  }

  run<Name extends keyof Tasks>(task: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>> {
    return new Promise((resolve, reject) => {
      if (this.ending) return reject(this.ending);
      const id = this.nextId++;
      this.waiting.set(id, { resolve, reject });
      this.worker.postMessage({ id, task, args } satisfies ToThread);
    });
  }

  /** Waits for work outside the thread, but only while the thread lives. */
  alongside<Result>(work: Promise<Result>): Promise<Result> {
    const id = this.nextId++;
    return new Promise<Result>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      work.then(resolve, reject);
    }).finally(() => this.waiting.delete(id));
  }

  /** Stops the work in hand and frees the thread's memory. */
  async stop(): Promise<void> {
    this.end(cancelled());
    await this.worker.terminate();
  }

  private receive(message: FromThread): void {
    if (message.type === "progress") return this.listener.progress?.(message.share);
    const waiting = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if (message.type === "result") return waiting?.resolve(message.result);
    if (message.stack) this.listener.fault?.(message.stack);
    waiting?.reject(new Problem(message.problem.kind, message.problem.code, message.problem.message));
  }

  private end(problem: Problem): void {
    this.ending ??= problem;
    for (const waiting of this.waiting.values()) waiting.reject(this.ending);
    this.waiting.clear();
  }
}

export function cancelled(): Problem {
  return new Problem("data", CANCELLED, "Cancelled.");
}

function died(cause: string): Problem {
  const message = `The computation stopped unexpectedly (${cause}). Nothing was lost. Try again; if memory is short, close other analyses first.`;
  return new Problem("data", "worker-died", message);
}
