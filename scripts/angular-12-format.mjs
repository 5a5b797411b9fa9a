// An Angular app accepts only libraries that were compiled by its own version of Angular or an older one. Angular 12's
// compiler cannot read this repository's TypeScript. So the current compiler runs, and this file rewrites its output to
// Angular 12's format. Only the format changes: a feature that Angular 12 lacks stops the build.

const NEWER_FEATURE =
  /minVersion: "(?!12\.0\.0|14\.0\.0)[^"]*"|isStandalone: true|hostDirectives:|ɵɵngDeclareComponent/;

/** The compiler marks each module and directive as needing Angular 14, in case it is standalone. None here is. */
export function codeForAngular12(code, file) {
  const [feature] = NEWER_FEATURE.exec(code) ?? [];
  if (feature) {
    throw new Error(
      `${file} has "${feature}", which cannot be built for Angular 12. Use only modules, services, and directives with "standalone: false" and plain inputs.`,
    );
  }
  return code.replaceAll('minVersion: "14.0.0"', 'minVersion: "12.0.0"');
}

/** In Angular 12 a directive's input is only its alias, and the last three type arguments do not exist. */
export function declarationsForAngular12(declarations, file) {
  return declarations.replace(/ɵɵDirectiveDeclaration<.*>;/g, (directive) => {
    const older = directive
      .replace(/\{ "alias": ("[^"]*"); "required": false; \}/g, '$1')
      .replace(/, never, false, never>;$/, '>;');
    if (/"required"|, (true|false)\b/.test(older))
      throw new Error(`${file} declares a directive that Angular 12 cannot read: ${directive}`);
    return older;
  });
}

/** `export { type A }` needs TypeScript 4.5, and in a declaration file it means the same as `export { A }`. */
export function withoutTypeModifiers(declarations) {
  return declarations.replace(/^(?:import|export) \{[^}]*\}/gm, (list) =>
    list.replace(/([{,]\s*)type (?=[\w$ɵ])/g, '$1'),
  );
}
