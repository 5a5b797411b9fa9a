// Holds the built packages under load. Too slow for the quick tests; `npm run test:load` runs it under a heap cap.
import { checkChurn } from './churn.mjs';
import { checkDepth } from './depth.mjs';
import { checkTypeSpeed } from './type-speed.mjs';

for (const check of [checkChurn, checkDepth, checkTypeSpeed]) console.log(await check());
