import { beforeEach, inject } from "vitest";

beforeEach(({ skip }) =>
  skip(!inject("browser"), "needs a browser and code-server, which npm test installs where it can"),
);
