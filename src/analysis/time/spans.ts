export * from "../../series/time/steps";
