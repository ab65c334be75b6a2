/** Which files are read as Genesis3D headers. */
export const isHeaderPath = (path: string): boolean => /\.h$/i.test(path);
