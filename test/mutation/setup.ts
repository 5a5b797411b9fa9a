// The tests run once for each of thousands of mutants, on instrumented code, so those about sheer volume are cut short.
import fc from 'fast-check';
import { beforeEach } from 'vitest';

fc.configureGlobal({ endOnFailure: true, interruptAfterTimeLimit: 250 });

beforeEach(({ task, skip }) => skip(/refuse what is too large|100,000 that came and went/.test(task.name)));
