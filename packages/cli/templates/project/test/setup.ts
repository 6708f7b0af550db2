// Runs before each test file, so before the settings are chosen.
process.env.NODE_ENV = "test";
