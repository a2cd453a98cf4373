import { compare } from "../analysis/comparison";
import { pathColumns } from "../analysis/curves";
import { clusterPage, type ClusterOrder } from "../analysis/events";
import type { Request } from "../analysis/request";
import { fingerprintOf, savedText } from "../analysis/saved";
import type { Session } from "../analysis/session";
import { drawSample, planSample, type SampleRequest } from "../analysis/study/sample";
import type { Note } from "../core/problem";
import { pathCsv, sampleCsv } from "./csv";
import { tableAs, type TableFormat } from "./formats";
import { reportHtml } from "./report";
import type { Table } from "../display/table";
import { clustersTable } from "../display/tables";

/** Something that the editor can write to a file or put on the clipboard. */
export type Document =
  | { kind: "table"; table: Table; format: TableFormat }
  | { kind: "image"; base64: string }
  | { kind: "sample"; sample: SampleRequest }
  | { kind: "clusters"; request: Request; order: ClusterOrder; format: TableFormat }
  | { kind: "curves"; request: Request }
  | { kind: "report"; request: Request; file: string; notes: Note[] }
  | { kind: "saved"; request: Request; data: string };

export function contentOf(document: Document, session: () => Session): Iterable<string | Uint8Array> {
  if (document.kind === "table") return tableAs(document.format, document.table);
  if (document.kind === "image") return [Buffer.from(document.base64, "base64")];
  if (document.kind === "sample") return sampleCsv(drawSample(planSample(document.sample)));

  const { request } = document;
  const subject = session().subject(request);
  switch (document.kind) {
    case "clusters":
      return tableAs(document.format, clustersTable(clusterPage(subject, request, document.order)));
    case "curves":
      return pathCsv(pathColumns(subject, request.estimators, Infinity, request.confidence));
    case "saved":
      return [savedText(document.data, request, fingerprintOf(subject.loaded))];
    case "report": {
      const { file, notes } = document;
      const compared = request.compare && compare(session(), request);
      return [reportHtml(file, [{ subject, request, compared, notes }])];
    }
  }
}
