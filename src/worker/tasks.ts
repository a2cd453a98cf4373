import { bandIn, curvesIn, type Window } from "../analysis/plots/curves";
import { traceOf } from "../analysis/plots/trace";
import { linesOfCluster } from "../analysis/results/clusters";
import { episodesName, shownEstimators } from "../analysis/results/episodes";
import { overviewOf } from "../analysis/results/overview";
import { parseRequest, type Request } from "../analysis/session/request";
import { Session } from "../analysis/session/session";
import type { Subject } from "../analysis/session/subject";
import { atLevel } from "../answers/at-level";
import { clusteringOf } from "../answers/clustering";
import { episodeChoices } from "../answers/episode-choices";
import { settled } from "../answers/first-look";
import { designChoices, howBad } from "../answers/how-bad";
import { inLimit, paperReading } from "../answers/in-limit";
import { choicesFor, decisionsFor } from "../answers/series-choices";
import { whatFollows } from "../answers/what-follows";
import { jsonFor } from "../commands/json";
import { runBatch, type Plan } from "../core/simulation/study";
import { contentOf, type Document } from "../export/documents";
import { writeAtomically } from "../export/write";
import { withLibraries } from "../input/formats/libraries";
import type { ReadProgress, Source } from "../input/types";
import type { Choice } from "../options/choices";
import { changeNotes, type SavedAnalysis } from "../saving/saved-analysis";
import { SECTION_ENTRIES, sectionNamed } from "../sections";
import { blocksOf } from "../sections/blocks-of";
import type { Extent, Input } from "../sections/section";
import { paperDiagnoses } from "../study/sample";
import type { Queries, Tasks } from "./contract";

/** The work that a thread can be asked for, around the one source it has open. */
export function createTasks(onProgress: ReadProgress): Tasks {
  let opened: Session | undefined;
  let openings = 0;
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
  const onInput = <Extra, Result>(
    query: (input: Input, extra: Extra) => Result,
  ): ReturnType<typeof onSubject<Extra, Result>> =>
    onSubject((subject, request, extra: Extra) => query({ session: session(), subject, request }, extra));

  const queries: Queries = {
    choices: ({ request, open }) => ({
      ...choicesFor(session(), parseRequest(request), open),
      sections: SECTION_ENTRIES,
    }),
    decisions: ({ request }) => decisionsFor(session(), parseRequest(request)),
    overview: onSubject((subject, request, { saved }: { saved?: SavedAnalysis }) => {
      const overview = overviewOf(subject);
      return { ...overview, notes: [...changeNotes(subject.loaded, request, saved), ...overview.notes] };
    }),
    estimates: onSubject(atLevel),
    episodeChoices: onInput((input, { open }: { open: Choice[] }) => episodeChoices(input, open)),
    designChoices: onInput((input, { open }: { open: Choice[] }) => designChoices(input, open)),
    clustering: onInput(clusteringOf),
    whatFollows: onInput((input) => whatFollows(input).answer),
    howBad: onInput((input) => howBad(input).answer),
    limit: onSubject(inLimit),
    paper: onSubject(paperReading),
    curves: onSubject((subject, request, { window, withEpisodes }: { window: Window; withEpisodes?: boolean }) =>
      curvesIn(subject, withEpisodes ? shownEstimators(subject, request) : request.estimators, window),
    ),
    band: onSubject((subject, request, { window }: { window: Window }) =>
      bandIn(subject, request.focus ?? episodesName(subject, request), window, request.confidence),
    ),
    trace: onSubject((subject, request, { range }: { range?: [number, number] }) => traceOf(subject, request, range)),
    section: onInput((input, { name, extent }: { name: string; extent: Extent }) =>
      blocksOf(sectionNamed(name), input, extent),
    ),
  };

  return {
    ...queries,
    query: ({ task, args }) => (queries[task] as (args: unknown) => unknown)(args),
    async open(source: Source) {
      const turn = ++openings;
      const ready = await withLibraries(source);
      if (turn === openings) opened = new Session(ready, onProgress);
    },
    command: async ({ name, source, options }) =>
      jsonFor(name, { source: await withLibraries(source), file: "" }, options),
    settle({ request: wish, open }) {
      const { request } = choicesFor(session(), parseRequest(wish), open);
      return open.length === 0 ? request : onInput((input) => settled(input, open))({ request });
    },
    valueColumnAt({ request, lineText, character }) {
      const column = session().dataset(parseRequest(request)).columnAt(lineText, character);
      return column?.role === "value" ? column.name : undefined;
    },
    clusterLines: onSubject((subject, request, { cluster }: { cluster: number }) => ({
      ranges: linesOfCluster(subject, request, cluster),
      areRows: subject.loaded.lacksLines === true,
    })),
    write: ({ document, target, inputs, draft }) =>
      writeAtomically(target, contentOf(document, session), inputs, draft),
    content: (document: Document) =>
      Buffer.concat(Array.from(contentOf(document, session), (part) => Buffer.from(part))),
    batch: ({ plan, index }: { plan: Plan; index: number }) => runBatch(plan, index),
    figures: ({ seed }) => paperDiagnoses(seed),
  };
}
