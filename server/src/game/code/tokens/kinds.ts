/** The kinds of token. Any other token's kind is the code of its only character, such as that of `{`. */

export const None = 0;
export const Word = 1;
export const Number = 2;
export const String = 3;
/** A character in C, and a vector in QuakeC. */
export const SingleQuoted = 4;
/** Two characters, such as `->`. */
export const Operator = 5;
