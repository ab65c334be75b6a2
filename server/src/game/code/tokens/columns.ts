/** Each token is a row of numbers in one array, with its kind first. */

export const Start = 1;
export const End = 2;
export const Partner = 3;
export const Count = 4;
