import { pathColumns } from "../analysis/plots/curves";
import { shownEstimators } from "../analysis/results/episodes";
import type { Request } from "../analysis/session/request";
import type { Session } from "../analysis/session/session";
import type { Note } from "../core/problem";
import type { Order } from "../display/blocks";
import { ofQuantity, shownQuantity } from "../display/quantity";
import type { Table } from "../display/table";
import { fingerprintOf, savedText } from "../saving/saved-analysis";
import { clusterPage } from "../sections/episodes/list";
import { drawSample, planSample, type SampleRequest } from "../study/sample";
import { byteOrderMarkFor, pathCsv, sampleCsv } from "./csv";
import { tableAs, type TableFormat } from "./formats";
import { reportHtml } from "./report";
import { seriesCsv } from "./series";

/** Something that the editor can write to a file or put on the clipboard. */
export type Document =
  | { kind: "table"; table: Table; format: TableFormat }
  | { kind: "image"; base64: string }
  | { kind: "sample"; sample: SampleRequest }
  | { kind: "clusters"; request: Request; order: Order; format: TableFormat }
  | { kind: "curves"; request: Request; estimators?: string[] }
  | { kind: "series"; request: Request }
  | { kind: "report"; request: Request; file: string; notes: Note[] }
  | { kind: "saved"; request: Request; data: string };

export function contentOf(document: Document, session: () => Session): Iterable<string | Uint8Array> {
  if (document.kind === "table") return tableFile(document.format, document.table);
  if (document.kind === "image") return [Buffer.from(document.base64, "base64")];
  if (document.kind === "sample") return sampleCsv(drawSample(planSample(document.sample)));

  const { request } = document;
  const subject = session().subject(request);
  switch (document.kind) {
    case "clusters":
      return tableFile(
        document.format,
        ofQuantity(clusterPage(subject, request, document.order).table, shownQuantity(subject.loaded, request)),
      );
    case "curves":
      return pathCsv(
        pathColumns(subject, document.estimators ?? shownEstimators(subject, request), Infinity, request.confidence),
      );
    case "series":
      return seriesCsv(subject);
    case "saved":
      return [savedText(document.data, request, fingerprintOf(subject.loaded))];
    case "report":
      return [reportHtml(document.file, [{ session: session(), subject, request, notes: document.notes }])];
  }
}

function* tableFile(format: TableFormat, table: Table): Generator<string> {
  if (format === "csv") yield byteOrderMarkFor(table);
  yield* tableAs(format, table);
}
