/** Far above any real file. Each one is reported where it is passed. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_INCLUDE_DEPTH = 100;
export const MAX_INHERITANCE_DEPTH = 100;
export const MAX_DIAGNOSTICS = 1000;

export const TOO_LARGE = `is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;
export const TOO_DEEP = `goes over ${MAX_INCLUDE_DEPTH} includes deep, and the rest is not read`;
