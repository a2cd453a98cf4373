import { bandIn, curvesIn, type Window } from "../analysis/plots/curves";
import { traceOf } from "../analysis/plots/trace";
import { linesOfCluster } from "../analysis/results/clusters";
import { episodesName, shownEstimators } from "../analysis/results/episodes";
import { notesAtLevel } from "../analysis/results/estimates";
import { overviewOf } from "../analysis/results/overview";
import { parseRequest, type Request } from "../analysis/session/request";
import { Session } from "../analysis/session/session";
import type { Subject } from "../analysis/session/subject";
import { atLevel } from "../answers/at-level";
import { inLimit, paperReading } from "../answers/in-limit";
import { choicesFor, decisionsFor } from "../answers/series-choices";
import { jsonFor } from "../commands/json";
import { runBatch, type Plan } from "../core/simulation/study";
import { contentOf, type Document } from "../export/documents";
import { writeAtomically } from "../export/write";
import type { ReadProgress, Source } from "../input/types";
import { changeNotes, type SavedAnalysis } from "../saving/saved-analysis";
import { leadsOf, SECTION_ENTRIES, sectionNamed } from "../sections";
import { blocksOf } from "../sections/blocks-of";
import type { Extent } from "../sections/section";
import { paperDiagnoses } from "../study/sample";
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
    choices: ({ request }) => ({ ...choicesFor(session(), parseRequest(request)), sections: SECTION_ENTRIES }),
    decisions: ({ request }) => decisionsFor(session(), parseRequest(request)),
    overview: onSubject((subject, request, { saved }: { saved?: SavedAnalysis }) => {
      const overview = overviewOf(subject);
      return { ...overview, notes: [...changeNotes(subject.loaded, request, saved), ...overview.notes] };
    }),
    estimates: onSubject(atLevel),
    cautions: onSubject(notesAtLevel),
    limit: onSubject(inLimit),
    paper: onSubject(paperReading),
    leads: onSubject((subject, request) => leadsOf({ session: session(), subject, request })),
    curves: onSubject((subject, request, { window, withEpisodes }: { window: Window; withEpisodes?: boolean }) =>
      curvesIn(subject, withEpisodes ? shownEstimators(subject, request) : request.estimators, window),
    ),
    band: onSubject((subject, request, { window }: { window: Window }) =>
      bandIn(subject, request.focus ?? episodesName(subject, request), window, request.confidence),
    ),
    trace: onSubject((subject, request, { range }: { range?: [number, number] }) => traceOf(subject, request, range)),
    section: onSubject((subject, request, { name, extent }: { name: string; extent: Extent }) =>
      blocksOf(sectionNamed(name), { session: session(), subject, request }, extent),
    ),
  };

  return {
    ...queries,
    query: ({ task, args }) => (queries[task] as (args: unknown) => unknown)(args),
    open(source: Source) {
      opened = new Session(source, onProgress);
    },
    command: ({ name, source, options }) => jsonFor(name, { source, file: "" }, options),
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
