const { commands, window } = require("vscode");

exports.activate = () => {
  // After a reload, the editor brings its tabs back by itself.
  const restored = window.tabGroups.all.some(({ tabs }) => tabs.some(({ label }) => label.includes("sample.csv")));
  if (!restored) void commands.executeCommand("upcrossings.openSample");
};
