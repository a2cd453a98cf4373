export { YEARLESS, yearlessFormatOf } from "./unusual-dates";
