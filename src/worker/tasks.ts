import { compare } from "../analysis/comparison";
import { bandIn, rememberedCurvesIn, type Window } from "../analysis/curves";
import { diagnose } from "../analysis/diagnosis";
import { cautionsAtLevel, estimatesAtLevel } from "../analysis/estimates";
import { clusterPage, linesOfCluster, type ClusterOrder } from "../analysis/events";
import { choicesFor, decisionsFor } from "../analysis/guesses";
import { headlineOf, spansOf } from "../analysis/headline";
import { meaningOf } from "../sections/meaning/meaning";
import { overviewOf } from "../analysis/overview";
import { parseRequest, type Request } from "../analysis/request";
import { changeNotes, type SavedAnalysis } from "../analysis/saved";
import { Session } from "../analysis/session";
import { paperDiagnoses } from "../analysis/study/sample";
import type { Subject } from "../analysis/subject";
import { thetaBesideEta } from "../sections/theta/theta";
import { traceOf } from "../analysis/trace";
import { runBatch, type Plan } from "../core/simulation/study";
import { contentOf, type Document } from "../export/documents";
import { writeAtomically } from "../export/write";
import type { ReadProgress, Source } from "../input/types";
import type { Queries, Tasks } from "./contract";

/** The work that a thread can be asked for, around the one source it has open. */
export function createTasks(onProgress: ReadProgress): Tasks {
  let opened: Session | undefined;
  const session = (): Session => {
    if (!opened) throw new Error("No source is open.");
    return opened;
  };
  const onSubject =
    <Extra, Result>(query: (subject: Subject, request: Request, extra: Extra) => Result) =>
    (args: Extra & { request: Partial<Request> }): Result => {
      const request = parseRequest(args.request);
      return query(session().subject(request), request, args);
    };

  const queries: Queries = {
    choices: ({ request }) => choicesFor(session(), parseRequest(request)),
    decisions: ({ request }) => decisionsFor(session(), parseRequest(request)),
    overview: onSubject((subject, request, { saved }: { saved?: SavedAnalysis }) => {
      const overview = overviewOf(subject);
      return { ...overview, notes: [...changeNotes(subject.loaded, request, saved), ...overview.notes] };
    }),
    estimates: onSubject(estimatesAtLevel),
    cautions: onSubject(cautionsAtLevel),
    headline: onSubject((subject, { confidence }) => headlineOf(subject, confidence)),
    spans: onSubject((subject, { confidence }) => spansOf(subject, confidence)),
    curves: onSubject((subject, { estimators }, { window }: { window: Window }) =>
      rememberedCurvesIn(subject, estimators, window),
    ),
    band: onSubject((subject, { focus, confidence }, { window }: { window: Window }) =>
      bandIn(subject, focus, window, confidence),
    ),
    diagnosis: onSubject((subject, { grid, confidence }) => diagnose(subject, grid, confidence)),
    trace: onSubject((subject, request, { range }: { range?: [number, number] }) => traceOf(subject, request, range)),
    clusters: onSubject((subject, request, { order, limit }: { order: ClusterOrder; limit: number }) =>
      clusterPage(subject, request, order, limit),
    ),
    meaning: onSubject(meaningOf),
    theta: onSubject(thetaBesideEta),
    comparison: ({ request }) => compare(session(), parseRequest(request)),
  };

  return {
    ...queries,
    query: ({ task, args }) => (queries[task] as (args: unknown) => unknown)(args),
    open(source: Source) {
      opened = new Session(source, onProgress);
    },
    valueColumnAt({ request, lineText, character }) {
      const column = session().dataset(parseRequest(request)).columnAt(lineText, character);
      return column?.role === "value" ? column.name : undefined;
    },
    clusterLines: onSubject((subject, request, { cluster }: { cluster: number }) =>
      linesOfCluster(subject, request, cluster),
    ),
    write: ({ document, target, inputs, draft }) =>
      writeAtomically(target, contentOf(document, session), inputs, draft),
    content: (document: Document) =>
      Buffer.concat(Array.from(contentOf(document, session), (part) => Buffer.from(part))),
    batch: ({ plan, index }: { plan: Plan; index: number }) => runBatch(plan, index),
    figures: ({ seed }) => paperDiagnoses(seed),
  };
}
