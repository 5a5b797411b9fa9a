import { isDevelopment } from '../errors/development';

/** A capitalized function in a stack frame, which is `at Row (…)` in V8 and Hermes, and `Row@…` in Firefox and Safari. */
const COMPONENT_FRAME = /^\s*(?:at )?([A-Z][\w$]*)(?: \(|@)/m;

/** React does not tell a hook which component it is in, but the stack shows that. A minified name would mislead. */
export function renderingComponent(): string | undefined {
  return isDevelopment() ? COMPONENT_FRAME.exec(new Error().stack ?? '')?.[1] : undefined;
}
