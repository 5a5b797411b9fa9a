// Builds the root package, `pathrx`, when npm installs this repository from git. pnpm runs `prepare` at every install
// in the workspace too, where the root package is not needed.
import { build } from 'tsup';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) await build({});
