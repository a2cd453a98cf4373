import { until } from "./until.mjs";

/** One of the extension's pages, as a user works it. */
export class View {
  constructor(frame) {
    this.frame = frame;
    this.page = frame.page();
  }

  locator(selector, options) {
    return this.frame.locator(selector, options);
  }

  text(selector = "main") {
    return this.locator(selector).first().innerText();
  }

  async idle() {
    await this.locator("body[data-busy=false]").waitFor({ timeout: 120_000 });
    await this.frame.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return this;
  }

  field(label) {
    return this.frame.getByRole("textbox", { name: label, exact: true });
  }

  async type(label, text) {
    // The toolkit shows a value that was set from code a frame later, which can land in the middle of a fill.
    await until(async () => {
      await this.field(label).fill(text);
      return (await this.field(label).inputValue()) === text;
    }, `"${text}" in ${label}`);
    await this.field(label).press("Enter");
  }

  list(label) {
    return this.locator(`vscode-dropdown[aria-label="${label}"]`);
  }

  chosen(label) {
    return this.list(label).evaluate((list) => list.value);
  }

  async choose(label, option) {
    await this.list(label).click();
    await this.list(label).getByRole("option", { name: option, exact: true }).click();
  }

  click(name) {
    return this.frame.getByRole("button", { name, exact: true }).first().click();
  }

  openSection(title) {
    return this.locator("summary", { hasText: title }).click();
  }

  /** A table's rows, as objects keyed by the column keys. */
  rows(name) {
    return this.locator(`.table-${name} tbody tr`).evaluateAll((rows) =>
      rows.map((row) =>
        Object.fromEntries(
          [...row.cells].map((cell) => [/column-(\S+)/.exec(cell.className)[1], cell.textContent.replace("×", "")]),
        ),
      ),
    );
  }

  /** How many pixels of a chart have this colour. */
  pixels(name, hex) {
    return this.locator(`.figure-${name} canvas`).first().evaluate(countPixels, hex);
  }
}

function countPixels(canvas, hex) {
  const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] > 120 && wanted.every((value, channel) => Math.abs(data[i + channel] - value) < 12)) count++;
  }
  return count;
}
