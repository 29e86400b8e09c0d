/** Equal for spellings that look the same when typeset: `p[1, 2]` and `p[1,2]`, or `x_{1}` and `x_1`. */
export function identityOf(name: string): string {
  if (/^\w+$/.test(name)) return name;
  return name
    .normalize('NFC')
    .replaceAll(' ', '')
    .replace(/_\{([\p{L}\p{N}]+)\}/gu, '_$1');
}
