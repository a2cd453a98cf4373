import type { Source } from "../input/types";
import type { ArgsOf, ResultOf, Tasks } from "./contract";
import { cancelled, Thread, type ThreadListener } from "./thread";

/** A thread with a source open on it. After a death, a cancel or a change in the data, the next call starts afresh. */
export class Engine {
  private thread: Thread | undefined;
  private opened: Promise<void> | undefined;
  private reads = 0;
  private closed = false;

  constructor(
    private readonly script: string,
    private readonly readSource: (() => Promise<Source>) | null,
    private readonly listener: ThreadListener = {},
  ) {}

  async run<Name extends keyof Tasks>(task: Name, args: ArgsOf<Name>): Promise<ResultOf<Name>> {
    if (this.closed) throw cancelled();
    if (!this.thread?.alive) {
      this.thread = new Thread(this.script, this.listener);
      this.opened = undefined;
    }
    const thread = this.thread;
    const opened = (this.opened ??= this.open(thread));
    try {
      await opened;
    } catch (error) {
      if (this.opened === opened) this.opened = undefined;
      throw error;
    }
    // A call that waited on a superseded read is answered from the newer one.
    return this.opened !== opened && thread.alive ? this.run(task, args) : thread.run(task, args);
  }

  /** The next call reads the source again. */
  forgetSource(): void {
    this.opened = undefined;
    this.reads++;
  }

  async stop(): Promise<void> {
    await this.thread?.stop();
  }

  /** Stops for good, so that a late call cannot start another thread. */
  close(): Promise<void> {
    this.closed = true;
    return this.stop();
  }

  private async open(thread: Thread): Promise<void> {
    const turn = this.reads;
    // A cancel must not wait for a slow remote disk.
    const source = this.readSource && (await thread.alongside(this.readSource()));
    // A slow read that ends after a newer one must not take the thread back to the old data.
    if (source && turn === this.reads) await thread.run("open", source);
  }
}
