export { momentOf, paceOf } from "../../series/time/steps";
export * from "../../series/time/years";
