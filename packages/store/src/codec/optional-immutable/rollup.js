// Rollup refuses to write a single file if an `import()` would need a chunk of its own. It needs none for a module that
// is also required, so this file does both. Only Rollup with its CommonJS plugin follows the `require`.
import { loadImmutable as importImmutable } from './import.js';
import * as required from './require.cjs';

/** Without the CommonJS plugin, require.cjs exports nothing, and an import by name would fail the build. */
const loadWith = ({ loadImmutable = importImmutable }) => loadImmutable();

export const loadImmutable = () => loadWith(required);
