packages:
  - packages/*
  - apps/*
  - tooling/*

onlyBuiltDependencies:
  - node
