/**
 * A glob that matches one file. It has forward slashes even on Windows, since they match either kind: the window that
 * applies it may run on another system than the files are on.
 */
export function patternFor(path: string): string {
  return path.replaceAll('\\', '/').replace(/[[{}*?]/g, '[$&]');
}
