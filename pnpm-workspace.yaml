packages:
  - packages/*
  - examples/*
  - test
  - bench

# Every native tool used here ships its binary in a registry package, so no install script needs to run.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - lmdb
  - msgpackr-extract

# Otherwise pnpm stops to ask before it replaces a node_modules that npm made.
confirmModulesPurge: false
