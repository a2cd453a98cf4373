/** The bundler writes an enum's numbers in place, where it would look constants up for every byte of a file. */
export enum Char {
  LineEnd = 10,
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  T = 84,
  Z = 90,
}
