// Retakes the README's picture in a real editor. Run `npm run package` first.
import { startEditor } from "../test/support/editor";

async function main() {
  const editor = await startEditor({ settings: { "workbench.hover.delay": 60_000 } });
  try {
    const window = await editor.open({}, { width: 1360, height: 900 });
    await window.command("Upcrossings: Open sample");
    const panel = await (await window.view("analysis")).idle();
    await window.command("View: Close Primary Side Bar");
    await panel.idle();
    await window.page.screenshot({ path: "media/screenshot.png" });
  } finally {
    await editor.stop();
  }
}

void main();
