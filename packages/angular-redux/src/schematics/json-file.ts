import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { applyEdits, modify, parse, type ParseError, printParseErrorCode } from 'jsonc-parser';

const BYTE_ORDER_MARK = /^\uFEFF/;

/** A JSON file of the workspace. An edit keeps its comments and layout. */
export class JsonFile {
  constructor(
    private readonly tree: Tree,
    readonly path: string,
  ) {}

  get(...keys: string[]): unknown {
    const text = this.text();
    const errors: ParseError[] = [];
    const content: unknown = parse(text.replace(BYTE_ORDER_MARK, ' '), errors, { allowTrailingComma: true });
    if (errors[0]) {
      const line = text.slice(0, errors[0].offset).split('\n').length;
      throw new SchematicsException(
        `pathrx: ${this.path} is not valid JSON (${printParseErrorCode(errors[0].error)} on line ${line}). Fix the file, and run ng add again.`,
      );
    }
    return keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], content);
  }

  /** Sets a value, or with `undefined` removes it. */
  set(keys: string[], value: unknown): void {
    const text = this.text();
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    const edits = modify(text, keys, value, {
      formattingOptions: { insertSpaces: !indent.includes('\t'), tabSize: indent.length },
      // At the end, a new key would come between the last one and the comment beside it.
      getInsertionIndex: () => 0,
    });
    this.tree.overwrite(this.path, applyEdits(text, edits));
  }

  private text(): string {
    const content = this.tree.read(this.path);
    if (content) return content.toString();
    throw new SchematicsException(`pathrx: there is no ${this.path}. Run ng add in the root of the Angular workspace.`);
  }
}
