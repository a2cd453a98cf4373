import type { Answers } from "../../src/protocol";
import { button } from "../shared/controls";
import { h } from "../shared/dom";
import { ask, connect, type Reply } from "../shared/host";
import { Status } from "../shared/status";
import { FIGURES, studyForm } from "./form";
import { StudyResults } from "./results";

export function showStudyPage(): void {
  const status = new Status();
  const form = studyForm();
  const results = new StudyResults();
  let unanswered = 0;

  async function run(): Promise<void> {
    const request = form.request();
    if (request.preset === FIGURES) {
      return finish(ask<Answers["figures"]>({ type: "figures", seed: request.seed }), (found) =>
        results.showDiagnoses(found),
      );
    }
    return finish(ask<Answers["study"]>({ type: "study", request }), (found) => results.showStudy(found));
  }

  /** A valid run cancels the one before it, whose end then says nothing. A refused one leaves it running. */
  async function finish<Result>(pending: Promise<Reply<Result>>, show: (result: Result) => void): Promise<void> {
    status.clear();
    if (++unanswered === 1) status.setBusy(true);
    const reply = await pending;
    if (--unanswered === 0) status.setBusy(false);
    if (!reply.problem) show(reply.result);
    else if (reply.problem.code !== "cancelled") status.refuse(reply.problem.message);
    else if (unanswered === 0) status.refuse("Cancelled. Any figures below rest on the samples finished so far.");
  }

  document.body.append(
    h(
      "main",
      {},
      status.element,
      h(
        "div",
        { class: "masthead" },
        h("h1", {}, "Simulation study"),
        h("span", { class: "size" }, "See how each estimator does where the truth is known."),
      ),
      form.element,
      h("div", { class: "row" }, button("Run", run, "primary")),
      results.element,
    ),
  );

  connect((message) => {
    if (message.type === "processes") form.offerProcesses(message.processes);
    if (message.type !== "studyProgress") return;
    status.progress("Simulating", message.share);
    results.showStudy(message.results);
  });
}
