import * as vscode from "vscode";
import { parseRequest, type Request } from "../analysis/session/request";
import { orProblem, Problem } from "../core/problem";
import { CHOICES, type Wish } from "../options/choices";
import { withoutLinks } from "./host";

const settings = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration("upcrossings");

/** What a new analysis starts from. The first look chooses the level unless the user's settings give one. */
export function defaultWish(): Wish {
  const { globalValue, workspaceValue, workspaceFolderValue } = settings().inspect("quantile") ?? {};
  const hasLevel = (workspaceFolderValue ?? workspaceValue ?? globalValue) !== undefined;
  return { request: defaultRequest(), open: CHOICES.filter((choice) => choice !== "level" || !hasLevel) };
}

function defaultRequest(): Request {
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
