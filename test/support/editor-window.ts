import fs from "node:fs";
import path from "node:path";
import { faultsOf } from "./browser";
import { writeFiles } from "./files";
import { until } from "./until.mjs";
import { View } from "./view";

export const ESTIMATE = "Estimate upcrossings index";

/** How long one attempt looks before the next begins. Only steps that are harmless to repeat use it. */
const GLANCE = 5000;

/** One window of the real editor, worked the way a user would. */
export class EditorWindow {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.faults = faultsOf(page);
  }

  path(name) {
    return path.join(this.folder, name);
  }

  /**
   * Until the editor sets this mark, it does not know the extension's menus. It registers the editor of saved analyses
   * only when the page is idle, and idle callbacks run in the order in which they were asked for.
   */
  async started() {
    await this.page.waitForFunction(`performance.getEntriesByName("code/didLoadExtensions").length > 0`);
    await this.page.evaluate("new Promise((done) => requestIdleCallback(() => done()))");
  }

  /** Closes every editor without saving, and empties the folder. That is far quicker than a new window. */
  async clear() {
    await this.page.keyboard.press("Escape");
    const tabs = this.page.locator(".tabs-container .tab");
    for (let left = await tabs.count(); left > 0; left = await tabs.count()) {
      await this.command("View: Revert and Close Editor");
      await tabs.nth(left - 1).waitFor({ state: "detached" });
    }
    if (await this.page.locator(".notification-toast").count())
      await this.command("Notifications: Clear All Notifications");
    if (!(await this.explorer.isVisible())) await this.command("View: Show Explorer");
    for (const name of fs.readdirSync(this.folder)) fs.rmSync(this.path(name), { recursive: true });
    await this.listsFiles();
  }

  async add(files) {
    writeFiles(this.folder, files);
    await this.listsFiles();
  }

  /** Asked to refresh, the explorer is up to a second ahead of its watcher. */
  async listsFiles() {
    await until(async () => {
      const refresh = this.page.locator('.pane-header [aria-label="Refresh Explorer"]');
      await refresh.dispatchEvent("click");
      return (await this.explorer.getByRole("treeitem").count()) === fs.readdirSync(this.folder).length;
    }, "the explorer to list the files");
  }

  async openWorkspace(name) {
    await this.page.goto(new URL(`/?workspace=${this.path(name)}`, this.page.url()).href);
    await this.started();
  }

  async reload() {
    const loaded = this.page.waitForEvent("load");
    await this.command("Developer: Reload Window");
    await loaded;
    await this.started();
  }

  close() {
    return this.page.context().close();
  }

  get explorer() {
    return this.page.locator(".explorer-folders-view");
  }

  inExplorer(name) {
    return this.explorer.getByRole("treeitem", { name, exact: true });
  }

  tab(name) {
    return this.page.locator(".tabs-container .tab").filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async openText(name) {
    await this.inExplorer(name).dblclick();
    await this.page.locator(".editor-instance .view-line").first().waitFor();
  }

  /** Types at the end of a file that has a tab, and leaves that unsaved. */
  async append(name, text) {
    await this.tab(name).click();
    await this.page.locator(".editor-instance .monaco-editor").first().click();
    await this.page.keyboard.press("Control+End");
    await this.page.keyboard.insertText(text);
    await this.tab(name).and(this.page.locator(".dirty")).waitFor();
  }

  /** A menu ignores the pointer's release for its first moments, but never a key. The entry is chosen only once. */
  async fromMenu(target, entry = ESTIMATE) {
    const item = this.page.getByRole("menuitem", { name: entry });
    await until(async () => {
      if (!(await item.isVisible())) {
        if (await this.page.getByRole("menu").isVisible()) await this.page.keyboard.press("Escape");
        await target.click({ button: "right" });
      }
      await item.hover({ timeout: GLANCE });
      return item.evaluate((element) => element.matches(":focus"), undefined, { timeout: GLANCE });
    }, `the menu entry "${entry}"`);
    await this.page.keyboard.press("Enter");
    await item.waitFor({ state: "hidden" });
  }

  async analyse(name) {
    await this.fromMenu(this.inExplorer(name));
    return this.view("analysis", name);
  }

  get quickInput() {
    return this.page.locator(".quick-input-widget input");
  }

  /** The palette lists the commands that applied when it opened, so it is opened again until this one is there. */
  async command(name) {
    await until(async () => {
      await this.page.keyboard.press("F1");
      await this.quickInput.fill(`>${name}`, { timeout: GLANCE });
      await this.choices.getByText(name, { exact: true }).first().waitFor({ timeout: GLANCE });
      return true;
    }, `the command "${name}"`);
    await this.pick(name);
  }

  /** Calls a function in the extension host with the `vscode` module. Its argument and result travel as JSON. */
  async inHost(action, argument) {
    const at = (name) => path.join(this.profile, "extensions/probe", name);
    fs.rmSync(at("answer.json"), { force: true });
    fs.writeFileSync(at("call.js"), `(${action})(vscode, ${JSON.stringify(argument)})`);
    await this.command("Run the probe");
    const answer = () => this.nextFrame().then(() => JSON.parse(fs.readFileSync(at("answer.json"), "utf8")));
    const { result, error } = await until(answer, "the extension host");
    if (error) throw new Error(error);
    return result;
  }

  nextFrame() {
    return this.page.evaluate("new Promise((done) => requestAnimationFrame(done))");
  }

  get choices() {
    return this.page.locator(".quick-input-list .label-name:visible");
  }

  /** By keyboard, since a list that is still filling replaces the row under the pointer. */
  async pick(label) {
    const focused = this.page.locator(".quick-input-list .focused .label-name:visible");
    await this.choices.getByText(label, { exact: true }).first().waitFor();
    await until(async () => {
      if ((await focused.allTextContents()).includes(label)) return true;
      await this.quickInput.press("ArrowDown");
      return false;
    }, `the choice "${label}"`);
    await this.quickInput.press("Enter");
    await focused.getByText(label, { exact: true }).waitFor({ state: "hidden" });
  }

  /** Answers the save dialog with a name in the window's folder. */
  async saveAs(name) {
    await this.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).waitFor();
    await until(async () => /\.\w+$/.test(await this.quickInput.inputValue()), "the suggested name");
    await this.quickInput.fill(this.path(name));
    await until(async () => {
      await this.quickInput.press("Enter", { timeout: GLANCE }).catch(() => {});
      await this.quickInput.waitFor({ state: "hidden", timeout: GLANCE });
      return true;
    }, "the save dialog to close");
  }

  /** The visible webview of a kind: "analysis", "side" or "study". */
  view(kind, heading = "") {
    return until(async () => {
      await this.nextFrame();
      for (const holder of await this.page.locator("iframe.webview.ready:visible").elementHandles()) {
        // A frame that is still loading can leave a question unanswered, so only the active one is asked.
        const content = await (await holder.contentFrame()).$("#active-frame");
        const frame = await content?.contentFrame();
        const titles = await frame?.locator(`body[data-page=${kind}] h1`).allTextContents();
        if (titles?.some((title) => title.includes(heading))) return new View(frame);
      }
      return undefined;
    }, `the ${kind} view`);
  }
}
