packages:
  - packages/*
  - apps/*
  - tooling/*

onlyBuiltDependencies:
  - node

# They ship their binaries.
ignoredBuiltDependencies:
  - better-sqlite3
  - msgpackr-extract
