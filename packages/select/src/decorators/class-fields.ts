// Reads a compiled class's source text, which is the only trace of its fields before there is an instance.

const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const WORD_OR_STRING = /[\w$#\u00aa-\uffff]+|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\+\+|--/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
/** From a template's backtick, or from the end of a `${}` in it, to the next of either. */
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
/** After one of these a slash starts a regular expression, and is no division. */
const BEFORE_REGEXP = /^(?:[-+*%=<>!&|^~?:;,({[]|return|case|typeof)$|\$\{$/;
/** What compilers call to define a field where the target has no syntax for one. */
const DEFINE_HELPER = /(?:^|_)(?:define_?property|publicField)/i;

interface Token {
  readonly text: string;
  /** How many brackets of any kind are open around it. */
  readonly depth: number;
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const open: string[] = [];
  let position = 0;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    return pattern.exec(source)?.[0];
  };

  while (position < source.length) {
    const space = match(SPACE);
    if (space) {
      position += space.length;
      continue;
    }
    const first = source[position]!;
    let pattern = WORD_OR_STRING;
    if (first === '`' || (first === '}' && open[open.length - 1] === '${')) pattern = TEMPLATE_TEXT;
    if (first === '/' && BEFORE_REGEXP.test(tokens[tokens.length - 1]?.text ?? '')) pattern = REGEXP;
    const text = match(pattern) ?? first;
    position += text.length;

    if (')]}'.includes(first)) open.pop();
    tokens.push({ text, depth: open.length });
    if ('([{'.includes(first)) open.push(first);
    if (pattern === TEMPLATE_TEXT && text.endsWith('${')) open.push('${');
  }
  return tokens;
}

/** What a class's text says of its instances. */
export interface ClassFacts {
  /** The fields that are defined on each instance, and not assigned to it. */
  readonly definedFields: Set<string>;
  /** The names of the functions that it calls with `this` as the first argument. */
  readonly calledWithThis: Set<string>;
}

export function readClass(source: string): ClassFacts {
  const tokens = tokensOf(source);
  const textAt = (i: number): string => tokens[i]?.text ?? '';
  const unquoted = (text: string): string => text.replace(/^["']|["']$/g, '');
  const facts: ClassFacts = { definedFields: new Set(), calledWithThis: new Set() };

  tokens.forEach(({ text, depth }, i) => {
    const isField = depth === 1 && /^[{;}]$/.test(textAt(i - 1)) && /^[;=}]$/.test(textAt(i + 1));
    if (isField && textAt(0) === 'class') facts.definedFields.add(unquoted(text));

    if (text !== 'this' || textAt(i - 1) !== '(' || !/^[,)]$/.test(textAt(i + 1))) return;
    const callee = calleeBefore(i - 1, textAt);
    facts.calledWithThis.add(callee);
    if (DEFINE_HELPER.test(callee) && /^["']/.test(textAt(i + 2))) facts.definedFields.add(unquoted(textAt(i + 2)));
  });
  return facts;
}

/** The name in `f(`, and in the `(0, module.f)(` and `(0, f["default"])(` that bundlers make of an imported function. */
function calleeBefore(parenthesis: number, textAt: (i: number) => string): string {
  let i = parenthesis - 1;
  while (i > 0 && /^(?:[).[\]]|["']?default["']?)$/.test(textAt(i))) i--;
  return textAt(i);
}
