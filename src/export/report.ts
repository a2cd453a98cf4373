import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { traceOf } from "../analysis/plots/trace";
import { notesAtLevel } from "../analysis/results/estimates";
import { overviewOf } from "../analysis/results/overview";
import type { Note } from "../core/problem";
import type { Chart } from "../display/charts";
import * as say from "../display/statements";
import { percentText, type Table } from "../display/table";
import { decisionsTable, estimatesTable } from "../display/tables";
import { DECLARED } from "../options";
import { settingText } from "../options/flags";
import { SECTIONS } from "../sections";
import { atLevel } from "../answers/at-level";
import { inLimit, paperReading } from "../answers/in-limit";
import { summaryOf } from "../answers/summary";
import { blocksOf } from "../sections/blocks-of";
import { ON_PAPER, type Input } from "../sections/section";
import { answerHtml, blocksHtml, notesHtml, pathPicture, type Draw } from "./blocks-html";
import { commandLine } from "./command";
import { Html, markup, tableHtml } from "./html";
import { encodeCharts } from "./report-content";

export interface ReportPart extends Input {
  notes?: Note[];
}

/** One page with its charts, styles and script inside it. Its own policy forbids every request. */
export function reportHtml(file: string, parts: Iterable<ReportPart>): string {
  const charts: Chart[] = [];
  const draw: Draw = (label, chart) => {
    // Charts are not made in the order in which they stand, so each canvas names its own.
    const index = String(charts.push(chart) - 1);
    return markup`<figure class="${chart.kind}"><figcaption>${label}</figcaption><div><canvas id="chart-${index}" role="img" aria-label="${label}"></canvas></div></figure>\n`;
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

function article(file: string, part: ReportPart, draw: Draw): Html {
  const { subject, request } = part;
  const read = [...(part.notes ?? []), ...subject.loaded.notes];
  const sections = SECTIONS.filter(({ takesPeaks }) => takesPeaks || !subject.loaded.peaks).map(
    (section) => markup`<h3>${section.title}</h3>\n${blocksHtml(blocksOf(section, part, ON_PAPER), part, draw)}`,
  );
  return markup`<article><h2>${say.seriesName(subject, request)}</h2>
${opening(
  part,
  read.filter(({ warning }) => warning),
  draw,
)}${sections}
<h3>Settings</h3>${tableHtml(settingsTable(part))}${tableHtml(decisionsTable(subject.loaded.decisions))}
${notesHtml(read.filter(({ warning }) => !warning))}
<h3>To reproduce</h3><pre>${commandLine("report", file, request)}</pre></article>
`;
}

/** What the panel has on its first screen. */
function opening(input: Input, warnings: Note[], draw: Draw): Html {
  const { subject, request } = input;
  const { answers, notes } = summaryOf(input);
  return markup`<div class="answers">${answers.map(answerHtml)}</div>
<p class="small">${say.intervalsCaption(request.confidence)}</p>
${notesHtml([...warnings, ...notes])}${!subject.loaded.peaks && evidence(input, draw)}`;
}

function evidence(input: Input, draw: Draw): Html {
  const { subject, request } = input;
  const here = atLevel(subject, request);
  const { answer, drawn } = inLimit(subject, request);
  const estimators = here.estimates.map(({ estimator }) => estimator);
  const focus = request.focus ?? estimators[0];
  const path: Chart = {
    kind: "path",
    ...pathPicture(input, estimators, focus),
    automatic: drawn,
    trueEta: request.trueEta,
  };
  return markup`${draw(say.TRACE_TITLE, { kind: "trace", trace: traceOf(subject, request) })}
${draw(`η against s, with the ${percentText(request.confidence)} band of ${here.labels[estimators.indexOf(focus)].toLowerCase()}`, path)}
${tableHtml(estimatesTable(here, request.confidence, here.labels))}${notesHtml(notesAtLevel(subject, request).filter((note) => note.estimators))}<p>${here.difference} ${paperReading(subject)}</p>${answerHtml(answer)}`;
}

function settingsTable({ subject, request }: Input): Table {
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
