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

# A shim script in front of `node` would take a SIGTERM itself, and leave the server running.
preferSymlinkedExecutables: true
