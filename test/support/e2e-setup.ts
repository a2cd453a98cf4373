import { beforeEach } from "vitest";
import { findBrowser } from "../../scripts/setup.mjs";

beforeEach(({ skip }) => skip(!findBrowser(), "needs Chrome, Chromium or Edge"));
