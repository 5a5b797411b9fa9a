import type { Selector, Untyped } from '../selector';

const TOKEN = /(["'`])(?:\\.|(?!\1).)*\1|[\w$]+|=>|\.{3}|\S/gs;
const LONE_PARAMETER = /^(?:\(\s*([\w$]+)\s*\)|([\w$]+))\s*=>/;

/**
 * The name under which a selector's stub is filed. A spec retypes a component's inline selector, so functions go by
 * their text. That text is the compiler's, and esbuild renames a parameter that shadows another name, so an arrow
 * function's layout and the name of its parameter are left out.
 */
export function stubKey(selector: Selector<Untyped, unknown> | undefined): string {
  const text = String(selector ?? '');
  const head = typeof selector === 'function' && LONE_PARAMETER.exec(text);
  if (!head) return text;
  const parameter = head[1] ?? head[2];
  const body = text.slice(head[0].length).match(TOKEN) ?? [];
  return `# => ${body.map((token, i) => (token === parameter && body[i - 1] !== '.' ? '#' : token)).join(' ')}`;
}
