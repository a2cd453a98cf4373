import { parseRequest } from "../../src/analysis/session/request";
import { Session } from "../../src/analysis/session/session";
import { processNamed, simulate } from "../../src/core/simulation/processes";
import { randomStream } from "../../src/core/simulation/random";

export const draw = (process, n, seed = 1) => [...simulate(processNamed(process), n, randomStream(seed))];
export const day = (i) => new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10);
export const lines = (rows) => `${rows.join("\n")}\n`;
export const column = (values, name = "value") => lines([name, ...values]);
export const dated = (values, name = "Flow") =>
  lines([`Date,${name}`, ...values.map((value, i) => `${day(i)},${value}`)]);

export function analysed(text, wish = {}) {
  const session = new Session({ kind: "text", text });
  const request = parseRequest(wish);
  return { session, request, subject: session.subject(request) };
}

/** Two stations whose rows alternate, newest first. */
export function stacked(n) {
  const stations = { North: draw("mm", n), South: draw("iid", n, 2) };
  const rows = Array.from({ length: n }, (_, i) =>
    Object.entries(stations).map(([name, x]) => `${day(i)},${name},${x[i]}`),
  );
  return lines(["Date,Station,Flow", ...rows.reverse().flat()]);
}
