import type { Rule } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { setCompilerOptions } from './compiler-options';
import { swapPackages } from './swap-packages';

/**
 * Moves an app from `@angular-redux/*` to the drop-ins, and prints each change.
 * @example ng add @pathrx/angular-redux
 */
export function ngAdd(): Rule {
  return (tree, context) => {
    const manifestBefore = tree.read('package.json')?.toString();
    const changes = [...swapPackages(tree), ...setCompilerOptions(tree)];
    for (const change of changes) context.logger.info(change);
    if (!changes.length) context.logger.info('Nothing to change: the app is already set up.');
    if (tree.read('package.json')?.toString() !== manifestBefore) context.addTask(new NodePackageInstallTask());
  };
}
