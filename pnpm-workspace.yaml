packages:
  - packages/*
  - apps/*
  - tooling/*

onlyBuiltDependencies:
  - node

# It ships its binaries.
ignoredBuiltDependencies:
  - better-sqlite3
