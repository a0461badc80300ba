CREATE TABLE cities (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  searchKey TEXT NOT NULL,
  country TEXT NOT NULL,
  isCapital INTEGER NOT NULL,
  population INTEGER NOT NULL,
  latitude REAL NOT NULL,
  longitude REAL NOT NULL
);
-- Each holds all that a search tests, so that the table is read only for the rows of one page.
CREATE INDEX citiesByName ON cities (searchKey, id, country, isCapital);
CREATE INDEX citiesByPopulation ON cities (population, id, searchKey, country, isCapital);

CREATE TABLE sessions (token TEXT PRIMARY KEY, user TEXT NOT NULL);

CREATE TABLE favourites (user TEXT NOT NULL, cityId INTEGER NOT NULL, PRIMARY KEY (user, cityId));

CREATE TABLE notes (
  -- A removed note's id is never given out again.
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  cityId INTEGER NOT NULL,
  author TEXT NOT NULL,
  text TEXT NOT NULL,
  writtenAt INTEGER NOT NULL
);
CREATE INDEX notesByCity ON notes (cityId);
