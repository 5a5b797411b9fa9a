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

# The contract tests of the drop-in also run the original, on today's Angular, Redux and RxJS.
peerDependencyRules:
  allowedVersions:
    '@angular-redux/store>@angular/core': '21'
    '@angular-redux/store>redux': '5'
    '@angular-redux/store>rxjs': '7'
