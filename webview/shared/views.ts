import type { ArgsOf, Queries, ResultOf } from "../../src/worker/contract";
import { h } from "./dom";
import { ask } from "./host";
import type { Status } from "./status";

/** After one of these, asking for the next view would only start the same long work again. */
const INTERRUPTIONS = ["cancelled", "worker-died", "file-changed"];

/** A part of the page that shows the answer to one question. */
export interface View<Name extends keyof Queries> {
  task: Name;
  /** Null while the view is not wanted, such as in a closed section. */
  args(): ArgsOf<Name> | null;
  show(result: ResultOf<Name>): void;
  /** Dimmed while its answer is out of date. On a refusal, its content gives way to the message. */
  element?: HTMLElement;
  alsoDims?: HTMLElement;
  onRefusal?(): void;
  /** A refusal here holds back every later view. */
  essential?: boolean;
}

interface Registered {
  view: View<keyof Queries>;
  rank: number;
  shownKey?: string;
  refusal?: HTMLElement;
}

/**
 * Lower ranks are answered first. A series' first curves wait for no choice, and each choice comes before all that
 * rests on it. The curves do not depend on the level, so after a move the first answer comes first.
 */
const RANKS = [
  ...["choices", "overview", "firstCurves", "episodeChoices", "clustering", "estimates", "curves", "trace"],
  ...["whatFollows", "designChoices", "howBad", "limit", "band"],
];

/**
 * Keeps a page's views up to date. It asks one question at a time, always for the first view that is out of date, so
 * an old answer can never land after a newer one and a burst of changes costs one round of work.
 */
export class Views {
  private readonly views: Registered[] = [];
  /** Of the analysis and its data. Undefined while there is none. */
  private version: string | undefined;
  private readonly resets: (() => void)[] = [];
  private series: string | undefined;
  private running = false;
  private interrupted = false;

  constructor(private readonly status: Status) {}

  add<Name extends keyof Queries>(view: View<Name>, turn: Name | "firstCurves" | "last" = view.task): void {
    const rank = RANKS.includes(turn) ? RANKS.indexOf(turn) : RANKS.length;
    this.views.push({ view, rank });
    this.views.sort((a, b) => a.rank - b.rank);
  }

  /** Called before the first answer on another series, when a zoom or an earlier result means nothing any more. */
  onNewSeries(reset: () => void): void {
    this.resets.push(reset);
  }

  resume(version: string | undefined): void {
    this.version = version;
    this.interrupted = false;
    this.refresh();
  }

  refresh(): void {
    if (this.running) this.nextStale();
    else void this.run();
  }

  private async run(): Promise<void> {
    this.running = true;
    try {
      for (let next; (next = this.nextStale());) {
        this.status.setBusy(true);
        await this.answer(next.entry, next.key);
      }
    } finally {
      this.running = false;
      this.status.setBusy(false);
    }
  }

  /** What is reset must be asked for again, even if it is what was asked for last. */
  private startOver(after: Registered, series: string): void {
    if (series === this.series) return;
    this.series = series;
    for (const later of this.views.slice(this.views.indexOf(after) + 1)) later.shownKey = undefined;
    for (const reset of this.resets) reset();
  }

  /** Also marks every view that is out of date. */
  private nextStale(): { entry: Registered; key: string } | undefined {
    let next;
    let held = this.interrupted;
    for (const entry of this.views) {
      const args = this.version === undefined ? null : entry.view.args();
      const key = JSON.stringify([this.version, args]);
      const stale = args !== null && key !== entry.shownKey;
      for (const element of [entry.view.element, entry.view.alsoDims]) element?.classList.toggle("stale", stale);
      if (stale && !held) next ??= { entry, key };
      held ||= entry.view.essential === true && entry.refusal !== undefined;
    }
    return next;
  }

  private async answer(entry: Registered, key: string): Promise<void> {
    const { view } = entry;
    const { version } = this;
    const args = view.args()!;
    const reply = await ask<ResultOf<keyof Queries>>({ type: "query", task: view.task, args });
    if (this.version !== version) return;
    if (reply.problem && INTERRUPTIONS.includes(reply.problem.code)) {
      this.interrupted = true;
      return this.status.refuse(reply.problem.message, true);
    }
    entry.shownKey = key;
    if (view.task === "overview") this.startOver(entry, JSON.stringify([version, args.request]));
    entry.refusal?.remove();
    entry.refusal = reply.problem && h("p", { class: "problem", role: "alert" }, reply.problem.message);
    view.element?.classList.toggle("refused", entry.refusal !== undefined);
    if (!reply.problem) return view.show(reply.result);
    view.element?.prepend(entry.refusal!);
    view.onRefusal?.();
  }
}
