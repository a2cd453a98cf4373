// The bundler writes these numbers in place. Fields of an object would be looked up for every byte of a file.
export const Space = 32;
export const Plus = 43;
export const Comma = 44;
export const Minus = 45;
export const Point = 46;
export const Slash = 47;
export const Zero = 48;
export const Nine = 57;
export const Colon = 58;
export const T = 84;
export const Z = 90;
