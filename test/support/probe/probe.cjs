const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");

const at = (name) => path.join(__dirname, name);

exports.activate = () =>
  vscode.commands.registerCommand("probe.run", async () => {
    try {
      const result = await eval(fs.readFileSync(at("call.js"), "utf8"));
      fs.writeFileSync(at("answer.json"), JSON.stringify({ result }));
    } catch (error) {
      fs.writeFileSync(at("answer.json"), JSON.stringify({ error: String(error.stack ?? error) }));
    }
  });
