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

# The contract tests of the drop-ins also run the originals, and libraries that build on them, on today's peers.
peerDependencyRules:
  allowedVersions:
    'redux-form>immutable': '5'
    'redux-form>react': '19'
    'redux-form>react-redux': '9'
    'redux-form>redux': '5'
    'react-redux-loading-bar>react': '19'
    'react-redux-loading-bar>react-dom': '19'
    '@angular-redux/store>@angular/core': '21'
    '@angular-redux/store>redux': '5'
    '@angular-redux/store>rxjs': '7'
    '@angular-redux/router>@angular-redux/store': '*'
    '@angular-redux/router>@angular/common': '21'
    '@angular-redux/router>@angular/core': '21'
    '@angular-redux/router>@angular/router': '21'
    '@angular-redux/router>redux': '5'
    '@angular-redux/router>rxjs': '7'
    '@angular-redux/form>@angular-redux/store': '*'
    '@angular-redux/form>@angular/core': '21'
    '@angular-redux/form>@angular/forms': '21'
    '@angular-redux/form>redux': '5'
    '@angular-redux/form>rxjs': '7'
