// Holds the built packages under load. Too slow for the quick tests; `npm run test:load` runs it under a heap cap.
import { checkChurn } from './churn.mjs';
import { checkDepth } from './depth.mjs';
import { checkQueriesAreFreed, checkQueryChurn } from './queries.mjs';
import { checkTypeSpeed } from './type-speed.mjs';

const checks = [checkChurn, checkQueryChurn, checkQueriesAreFreed, checkDepth, checkTypeSpeed];
for (const check of checks) console.log(await check());
