import { parentPort } from "node:worker_threads";
import { asProblem } from "../core/problem";
import type { FromThread, ToThread } from "./contract";
import { createTasks } from "./tasks";

const post = (message: FromThread): void => parentPort!.postMessage(message);

let lastPercent = -1;
const tasks = createTasks((share) => {
  const percent = Math.floor(100 * share);
  if (percent !== lastPercent) post({ type: "progress", share });
  lastPercent = percent;
});

async function answer({ id, task, args }: ToThread): Promise<void> {
  try {
    post({ type: "result", id, result: await (tasks[task] as (args: unknown) => unknown)(args) });
  } catch (error) {
    const problem = asProblem(error);
    const { kind, code, message } = problem;
    const stack = problem === error ? undefined : (error as Error).stack;
    post({ type: "problem", id, problem: { kind, code, message }, stack });
  }
}

parentPort!.on("message", (message: ToThread) => void answer(message));
