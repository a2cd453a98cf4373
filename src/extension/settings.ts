import * as vscode from "vscode";
import { parseRequest, type Request } from "../analysis/session/request";
import { orProblem, Problem } from "../core/problem";
import { withoutLinks } from "./host";

const settings = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration("upcrossings");

/** The request that a new analysis starts from. */
export function defaultRequest(): Request {
  const transform = settings().get<string>("transform");
  const request = orProblem(() =>
    parseRequest({
      level: { by: "quantile", value: settings().get("quantile") },
      estimators: settings().get("estimators"),
      confidence: settings().get("confidence"),
      tail: settings().get("tail"),
      transform: transform === "auto" ? undefined : transform,
    }),
  );
  if (!(request instanceof Problem)) return request;
  const message = `Your Upcrossings settings have a fault, so the built-in defaults are used. ${request.message}`;
  void vscode.window.showWarningMessage(withoutLinks(message));
  return parseRequest({});
}

export function defaultAxis(): "log" | "linear" {
  return settings().get("axis") === "linear" ? "linear" : "log";
}
