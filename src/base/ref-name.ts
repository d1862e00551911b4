/** git's rules for a ref's name. */
export function isValidRefName(name: string): boolean {
  // eslint-disable-next-line no-control-regex
  return !/^$|^@$|^-|[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$/.test(name);
}
