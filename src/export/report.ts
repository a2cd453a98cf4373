import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Compared } from "../analysis/comparison";
import { bandIn, curvesIn } from "../analysis/curves";
import { diagnose } from "../analysis/diagnosis";
import { estimateResult } from "../analysis/estimates";
import { clusterPage } from "../analysis/events";
import { headlineOf, spansOf } from "../analysis/headline";
import { meaningOf } from "../sections/meaning/meaning";
import { overviewOf } from "../analysis/overview";
import type { Request } from "../analysis/request";
import type { Subject } from "../analysis/subject";
import { pairedEstimators, thetaBesideEta } from "../sections/theta/theta";
import { traceOf } from "../analysis/trace";
import type { Note } from "../core/problem";
import { DECLARED } from "../options";
import { settingText } from "../options/flags";
import { commandLine } from "./command";
import { Html, markup, tableHtml } from "./html";
import { encodeCharts, type ReportChart } from "./report-content";
import * as say from "../display/statements";
import { percentText, type Table } from "../display/table";
import * as tables from "../display/tables";

const LARGEST_CLUSTERS = 25;

export interface ReportPart {
  subject: Subject;
  request: Request;
  compared?: Compared;
  notes?: Note[];
}

/** One page with its charts, styles and script inside it. Its own policy forbids every request. */
export function reportHtml(file: string, parts: Iterable<ReportPart>): string {
  const charts: ReportChart[] = [];
  const draw = (label: string, chart: ReportChart): Html => {
    charts.push(chart);
    return markup`<figure class="${chart.kind}"><figcaption>${label}</figcaption><div><canvas role="img" aria-label="${label}"></canvas></div></figure>\n`;
  };
  const articles = Array.from(parts, (part) => article(file, part, draw));
  // The build puts both files beside the bundle that runs this.
  const [script, style] = ["report.js", "report.css"].map((name) => readFileSync(path.join(__dirname, name), "utf8"));
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const name = file === "-" ? "standard input" : path.basename(file);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<title>Clustering of extremes: ${name}</title><style>${new Html(style)}</style></head>
<body><main><h1>Clustering of extremes in ${name}</h1>
${articles}<h2>Citation</h2><p>${say.CITATION}</p></main>
<script type="application/json" id="charts">${new Html(encodeCharts(charts).replaceAll("<", "\\u003c"))}</script>
<script>${new Html(script)}</script></body></html>
`.text;
}

function article(file: string, part: ReportPart, draw: (label: string, chart: ReportChart) => Html): Html {
  const { subject, request, compared } = part;
  const { confidence, focus, trueEta } = request;
  const result = estimateResult(subject, request);
  const { level, automatic } = result;
  const { paper } = headlineOf(subject, confidence);
  const pathChart = (names: string[], focus: string): Extract<ReportChart, { kind: "path" }> => ({
    kind: "path",
    curves: curvesIn(subject, names, { axis: "log" }),
    band: bandIn(subject, focus, { axis: "log" }, confidence),
    level,
  });
  const spans = spansOf(subject, confidence);
  const clusters = clusterPage(subject, request, { by: "peak", descending: true }, LARGEST_CLUSTERS);
  const largest = tables.clustersTable(clusters);
  if (clusters.total > LARGEST_CLUSTERS) largest.title += `: the ${LARGEST_CLUSTERS} with the most extreme peaks`;
  const theta = thetaBesideEta(subject, request);
  const paired = pairedEstimators(subject, request);
  const diagnosis = diagnose(subject, request.grid, confidence);
  const notes = [...(part.notes ?? []), ...result.notes];

  return markup`<article><h2>${say.seriesName(result.series, request)}</h2>
<p class="headline"><strong>${say.etaText(automatic)}</strong> ${say.intervalText(automatic, confidence)}
<span class="verdict">${say.VERDICT_NAMES[automatic.verdict]}</span></p>
<p>${automatic.explanation} ${paper && say.paperReadingText(paper)}</p>
${notes.length > 0 && markup`<ul class="notes">${notes.map(({ message }) => markup`<li>${message}</li>`)}</ul>`}
<h3>Estimates</h3>
${draw(`η against s, with the ${percentText(confidence)} band of ${focus}`, { ...pathChart(request.estimators, focus), automatic, trueEta })}
${tableHtml(tables.estimatesTable(result, confidence))}
${spans.estimates.length > 0 && draw("η against the span k of a cluster", { kind: "spans", spans })}
<h3>Clusters</h3>
${draw("The series, its level and its clusters", { kind: "trace", trace: traceOf(subject, request) })}
${clusters.total > 0 && [draw("Cluster sizes", { kind: "sizes", sizes: clusters.sizes }), tableHtml(largest)]}
${level.upcrossings > 0 && tableHtml(tables.meaningTable(meaningOf(subject, request)))}
<h3>θ beside η</h3><p>${theta.sentence}</p>
${draw("θ and η against s", pathChart(paired, paired[1]))}${tableHtml(tables.estimatesTable(theta, confidence))}
${
  compared && [
    markup`<h3>Comparison</h3>`,
    draw("Estimates and intervals", { kind: "comparison", compared }),
    tableHtml(tables.comparisonTable(compared, confidence)),
  ]
}
<h3>Which k the data support</h3><p>${diagnosis.advice}</p>
<div class="grid">${diagnosis.grid.k.map((k) => draw(`k = ${k}: upcrossings followed by another k to r − 1 steps later`, { kind: "heat", diagnosis, k }))}</div>
<h3>Settings</h3>${tableHtml(settingsTable(subject, request))}${tableHtml(tables.decisionsTable(subject.loaded.decisions))}
<h3>To reproduce</h3><pre>${commandLine("report", file, request)}</pre></article>
`;
}

function settingsTable(subject: Subject, request: Request): Table {
  const { series, period } = overviewOf(subject);
  const chosen = DECLARED.filter(({ stage, field }) => stage !== "reading" && field !== "column").map(
    (option): [string, string] => [option.label, settingText(request, option)],
  );
  const settings: [string, string | undefined][] = [
    ["Column", series.column],
    ["Period", period?.join(" to ")],
    ["Series", say.sizeText(series)],
    ...chosen,
  ];
  return {
    title: "What was analysed",
    columns: ["Setting", "Value"].map((label) => ({ key: label, label, style: "text" })),
    rows: settings.flatMap(([label, value]) => (value ? [[label, value]] : [])),
  };
}
